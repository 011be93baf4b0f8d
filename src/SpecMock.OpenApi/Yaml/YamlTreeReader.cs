using System.Runtime.CompilerServices;
using SharpYaml;
using SharpYaml.Events;

namespace SpecMock.OpenApi.Yaml;

/// <summary>Builds the tree from SharpYaml's events, with aliases shared and merge keys applied.</summary>
internal sealed class YamlTreeReader
{
    private const string CoreTag = "tag:yaml.org,2002:";

    private readonly SourceFile file;
    private readonly TreeBuilder builder;
    private readonly YamlAnchors anchors = new();
    private readonly Stack<OpenContainer> open = new();

    private Scalar? lastScalar;
    private Mark lastEnd;

    private YamlTreeReader(SourceFile file, CancellationToken cancellation)
    {
        this.file = file;
        builder = new TreeBuilder(file, cancellation);
    }

    /// <summary>True while the value of a <c>&lt;&lt;</c> key is being collected in a list outside the tree.</summary>
    private bool IsInMergeHolder => open.Count > 0 && open.Peek().MergeHolder is { } holder && builder.Current == holder;

    public static Node Read(SourceFile file, CancellationToken cancellation)
    {
        var reader = new YamlTreeReader(file, cancellation);
        var failure = reader.TryRead(simplifyAnchors: false);
        if (failure is not null && YamlErrors.IsAboutAnchorName(failure))
        {
            file.DuplicateKeys.Clear();
            reader = new YamlTreeReader(file, cancellation);
            failure = reader.TryRead(simplifyAnchors: true);
        }

        if (failure is not null)
        {
            throw new YamlErrors(file, reader.builder.Current, reader.lastScalar).Explain(failure, reader.lastEnd);
        }

        return reader.builder.Root ?? new Node(NodeKind.Null, file, offset: 0, length: 0, text: "");
    }

    public static int OffsetOf(SourceFile file, Mark mark) => Math.Min(file.StartOf(mark.Line) + mark.Column, file.Text.Length);

    private Exception? TryRead(bool simplifyAnchors)
    {
        var parser = new Parser<YamlInput>(new YamlInput(file, simplifyAnchors), Limits.Nesting + 1);
        while (true)
        {
            try
            {
                if (!parser.MoveNext())
                {
                    return null;
                }
            }
            catch (Exception exception) when (exception is YamlException or ArgumentException or InvalidOperationException)
            {
                return exception;
            }

            Accept(parser.Current!);
            lastEnd = parser.Current!.End;
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Accept(ParsingEvent current)
    {
        var start = OffsetOf(file, current.Start);
        var length = OffsetOf(file, current.End) - start;
        var isAfterDocument = builder.Depth == 0 && builder.Root is { IsNull: false };
        if (isAfterDocument && current is NodeEvent or AnchorAlias)
        {
            // A closing '---' starts an empty document, which does no harm.
            if (current is Scalar { Value: "" })
            {
                return;
            }

            throw ProblemException.At(
                ProblemKind.Syntax,
                file,
                start,
                "A second YAML document starts here. Keep one document in a file: remove the '---' above, or move the rest out."
            );
        }

        switch (current)
        {
            case Scalar { Value: "<<", Style: ScalarStyle.Plain } when builder.ExpectsKey:
                OpenMergeHolder(start, length);
                return;
            case Scalar scalar:
                lastScalar = scalar;
                var node = new Node(KindOf(scalar), file, start, length, YamlStandIns.Restore(scalar.Value));
                builder.Add(node);
                anchors.Define(scalar.Anchor, node);
                break;
            case AnchorAlias alias:
                var place = new Node(NodeKind.Null, file, start, length);
                builder.Add(anchors.Expand(alias.Value, place, builder));
                break;
            case NodeEvent container:
                var kind = container is MappingStart ? NodeKind.Object : NodeKind.Array;
                builder.Open(new Node(kind, file, start, 1));
                open.Push(new OpenContainer(container.Anchor, MergeHolder: null));
                anchors.Open(container.Anchor);
                return;
            case MappingEnd or SequenceEnd:
                Close();
                break;
            default:
                return;
        }

        // A value is complete, and a merge key takes just one.
        if (IsInMergeHolder)
        {
            builder.Close();
        }
    }

    private void OpenMergeHolder(int start, int length)
    {
        var owner = open.Pop();
        var holder = owner.MergeHolder ?? new Node(NodeKind.Array, file, start, length);
        open.Push(owner with { MergeHolder = holder });
        builder.OpenDetached(holder);
    }

    private void Close()
    {
        var container = builder.Close();
        var (anchor, mergeHolder) = open.Pop();

        // Merging last lets the object's own keys win wherever they stand, and then the earlier source.
        if (mergeHolder is not null)
        {
            Merge(container, mergeHolder);
        }

        anchors.Define(anchor, container);
    }

    private static void Merge(Node container, Node holder)
    {
        var sources = holder.Children.SelectMany(value => value.IsArray ? value.Children : [value]);
        foreach (var source in sources)
        {
            if (!source.IsObject)
            {
                throw ProblemException.At(
                    ProblemKind.Syntax,
                    source,
                    "The merge key '<<' takes an object or a list of objects. "
                        + "Name one by its alias, or put '<<' in quotes to use it as a key."
                );
            }

            container.Merge(source);
        }
    }

    private static NodeKind KindOf(Scalar scalar) =>
        scalar.Tag switch
        {
            CoreTag + "int" or CoreTag + "float" or CoreTag + "bool" or CoreTag + "null" => Scalars.KindOfPlain(scalar.Value),
            null or "" when scalar.Style == ScalarStyle.Plain => Scalars.KindOfPlain(scalar.Value),
            _ => NodeKind.String,
        };

    /// <param name="Anchor">The name that it is defined under, if any.</param>
    /// <param name="MergeHolder">A list outside the tree, of the values of its merge keys.</param>
    private readonly record struct OpenContainer(string? Anchor, Node? MergeHolder);
}
