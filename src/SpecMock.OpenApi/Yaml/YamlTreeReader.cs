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

    /// <summary>For each open container, its anchor, and the holder of what its merge keys name.</summary>
    private readonly Stack<(string? Anchor, Node? Merges)> frames = new();

    private Scalar? lastScalar;
    private Mark lastEnd;

    private YamlTreeReader(SourceFile file, CancellationToken cancellation)
    {
        this.file = file;
        builder = new TreeBuilder(file, cancellation);
    }

    /// <summary>True while the value of a <c>&lt;&lt;</c> key is being collected in a list outside the tree.</summary>
    private bool IsInMergeHolder => frames.Count > 0 && frames.Peek().Merges is { } holder && builder.Current == holder;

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

        return failure is null
            ? reader.builder.Root ?? new Node(NodeKind.Null, file, 0, 0, "")
            : throw new YamlErrors(file, reader.builder.Current, reader.lastScalar).Explain(failure, reader.lastEnd);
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
        if (builder.Depth == 0 && builder.Root is { IsNull: false } && current is NodeEvent or AnchorAlias)
        {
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
                var (anchor, merges) = frames.Pop();
                merges ??= new Node(NodeKind.Array, file, start, length);
                frames.Push((anchor, merges));
                builder.OpenDetached(merges);
                return;
            case Scalar scalar:
                lastScalar = scalar;
                var node = new Node(KindOf(scalar), file, start, length, YamlInput.Restore(scalar.Value));
                builder.Add(node);
                anchors.Define(scalar.Anchor, node);
                break;
            case AnchorAlias alias:
                builder.Add(anchors.Expand(alias.Value, new Node(NodeKind.Null, file, start, length), builder));
                break;
            case NodeEvent container:
                builder.Open(new Node(container is MappingStart ? NodeKind.Object : NodeKind.Array, file, start, 1));
                frames.Push((container.Anchor, null));
                anchors.Open(container.Anchor);
                return;
            case MappingEnd or SequenceEnd:
                Close();
                break;
            default:
                return;
        }

        if (IsInMergeHolder)
        {
            builder.Close();
        }
    }

    private void Close()
    {
        var container = builder.Close();
        var (anchor, merges) = frames.Pop();

        // Merging last lets the object's own keys win wherever they stand, and then the earlier source.
        foreach (var source in merges?.Children.SelectMany(value => value.IsArray ? value.Children : [value]) ?? [])
        {
            container.Merge(
                source.IsObject
                    ? source
                    : throw ProblemException.At(
                        ProblemKind.Syntax,
                        source,
                        "The merge key '<<' takes an object or a list of objects. Name one by its alias, or put '<<' in quotes to use it as a key."
                    )
            );
        }

        anchors.Define(anchor, container);
    }

    private static NodeKind KindOf(Scalar scalar) =>
        scalar.Tag switch
        {
            CoreTag + "int" or CoreTag + "float" or CoreTag + "bool" or CoreTag + "null" => Scalars.KindOfPlain(scalar.Value),
            null or "" when scalar.Style == ScalarStyle.Plain => Scalars.KindOfPlain(scalar.Value),
            _ => NodeKind.String,
        };
}
