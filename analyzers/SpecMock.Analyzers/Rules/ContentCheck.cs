using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Judges the media type and the body of a reply whose status is known and declared.</summary>
internal sealed class ContentCheck(BodyContext body, IInvocationOperation step, Operation operation, List<Finding> findings)
{
    public void Run(ReplyDraft reply, int status, Response response)
    {
        if (reply.Source == BodySource.Unknown)
        {
            return;
        }

        var contentType = reply is { OpenKind: { } kind, ContentType: { } usual }
            ? DefaultMedia.Choose(response.Content, kind, usual, isValue: reply.Source == BodySource.Serialized)?.ConcreteName ?? usual
            : reply.ContentType;
        WrittenText? text =
            reply.Source == BodySource.Text ? LiteralText.Of(reply.Body!, body.Flow)
            : reply.Source == BodySource.File ? FindFixture(reply)
            : null;
        var isEmpty = reply.Source == BodySource.None || text?.Text.Length == 0;
        if (
            ReplyCheck.Content(operation, status, contentType, isEmpty && (contentType is null || response.Content.Count == 0) ? [] : null)
            is [var violation, ..]
        )
        {
            // Text, bytes or a file that the source does not show may be empty, which a response with no content allows.
            if (
                violation.Rule != "body"
                || isEmpty
                || text is not null
                || reply.Source is BodySource.Typed or BodySource.Serialized
                || HasKnownBytes(reply)
            )
            {
                Add(violation, reply);
            }
        }
        else if (
            contentType is not null
            && MediaTypes.Find(response.Content, contentType) is { } media
            && (!isEmpty || ReplyCheck.CanHaveBody(operation, status))
        )
        {
            if (text is not null)
            {
                CheckText(text, reply, status, media, contentType);
            }
            else if (reply.Body is { } content)
            {
                CheckValue(reply, content, media, contentType);
            }
        }
    }

    private static bool IsJson(MediaType media, string contentType) =>
        Bodies.KindOf(media, contentType) == BodyKind.Json && media.Schema.Format != "binary";

    private bool HasKnownBytes(ReplyDraft reply) =>
        reply.Body is { } bytes
        && bytes.Type.IsBytes()
        && body.Flow.Origin(bytes) is var origin
        && (
            origin is IArrayCreationOperation { Initializer.ElementValues.Length: > 0 }
            || origin.Syntax is CollectionExpressionSyntax { Elements: [ExpressionElementSyntax, ..] }
        );

    private void Add(Violation violation, ReplyDraft reply)
    {
        var isMediaType = violation.Rule == "mediaType";
        var place = isMediaType
            ? reply.ContentTypeArgument?.Syntax ?? reply.Call.NameSyntax()
            : (reply.Body ?? reply.Status)?.Syntax ?? reply.Call.NameSyntax();
        findings.Add(
            new Finding(isMediaType ? Descriptors.WrongHeader : Descriptors.WrongShape, place, violation.Describe()).With(
                FixKeys.TypedReplyHelps,
                isMediaType ? null : ""
            )
        );
    }

    // Asking the compiler for the text of a binary file makes it report an error.
    private FileText? FindFixture(ReplyDraft reply) =>
        body.Flow.Constant(reply.Body) is string path
        && MediaTypes.KindOf(MediaTypes.OfFile(path)) != BodyKind.Binary
        && RouteOrigin.Of(step.Instance!, body.Flow).Start is { } start
        && new MockSetup(start, body).FixturesFolder is { } folder
            ? body.Project.Fixtures.Find(path, folder, start.Syntax.SyntaxTree.FilePath)
            : null;

    private void CheckText(WrittenText text, ReplyDraft reply, int status, MediaType media, string contentType)
    {
        if (!IsJson(media, contentType))
        {
            var bytes = MediaTypes.EncodingOf(contentType).GetBytes(text.Text);
            var descriptor = media.Kind is BodyKind.JsonLines or BodyKind.EventStream ? Descriptors.WrongJson : Descriptors.WrongConstant;
            findings.AddRange(
                ReplyCheck
                    .Content(operation, status, contentType, bytes)
                    .Select(violation => new Finding(descriptor, reply.Body!.Syntax, violation.Describe()))
            );
        }
        else if (JsonSource.Read(text, out var error) is { } value)
        {
            new ValueCheck(body.Project, MessagePart.Body, Direction.Response).Run(value, media.Schema, findings);
        }
        else
        {
            findings.Add(
                new Finding(
                    Descriptors.WrongJson,
                    error.Place,
                    new Violation("", "syntax", $"is not valid JSON ({error.Reason})", media.Position)
                    {
                        Part = MessagePart.Body,
                    }.Describe()
                )
            );
        }
    }

    private void CheckValue(ReplyDraft reply, IOperation content, MediaType media, string contentType)
    {
        // The text of model.ToJson() is known as well as the model is.
        var value =
            reply.Source != BodySource.Text ? content
            : content.AsWritten() is IInvocationOperation { TargetMethod.Name: "ToJson", Instance: { } model } && model.Type.IsModel()
                ? model
            : null;
        var schema = reply.Source switch
        {
            BodySource.Typed when media.ItemSchema is { } item => new Schema { Items = item },
            BodySource.Typed when media.Kind is BodyKind.Form or BodyKind.Multipart && content.Type.IsModel() => media.Schema,
            BodySource.Typed
                when MediaTypes.Essence(contentType) == "text/plain"
                    && (TextValues.TypesOf([media.Schema]) == JsonTypes.String || content.Type?.IsValueType == true) => media.Schema,
            BodySource.Typed or BodySource.Serialized or BodySource.Text when IsJson(media, contentType) => media.Schema,
            _ => null,
        };
        if (value is null || schema is null)
        {
            return;
        }

        // A typed method whose status belongs to a more exact response no longer has that response's type.
        var check = new ValueCheck(body.Project, MessagePart.Body, Direction.Response)
        {
            IsTyped = reply.Source == BodySource.Typed && reply.Response?.Content.Contains(media) == true,
        };
        foreach (var alternative in body.Flow.Alternatives(value))
        {
            var reader = new ValueReader(body, reply.Call);
            check.Run(reply.HasOptions ? reader.ReadUnderOptions(alternative) : reader.Read(alternative), schema, findings);
        }
    }
}
