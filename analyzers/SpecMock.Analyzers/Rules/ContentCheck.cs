using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Judges the media type and the body of a reply whose status is known and declared.</summary>
internal sealed class ContentCheck(CheckContext check)
{
    private readonly BodyContext body = check.Body;
    private readonly Operation operation = check.Operation;
    private readonly List<Finding> findings = check.Findings;

    public void Run(ReplyDraft reply, int status, Response response)
    {
        if (reply.Source == BodySource.Unknown || ReplyHabits.MaySendAnything(operation.Details, check.Habits))
        {
            return;
        }

        // The example gives such a reply its media type, and its wire form is left to the run-time check.
        if (reply.IsOverExample && response.Content.Count > 0 && response.Content.All(media => media.Kind != BodyKind.Json))
        {
            return;
        }

        var contentType = ContentTypeOf(reply, response, check.Habits);
        var text = TextOf(reply);
        var isEmpty = reply.Source == BodySource.None || text?.Text.Length == 0;

        // Null bytes have the media type judged without the body.
        var isJudgedAsEmpty = isEmpty && (contentType is null || response.Content.Count == 0);
        var violations = ReplyCheck.Content(operation, status, contentType, isJudgedAsEmpty ? [] : null, check.Leniency);
        if (violations.Count > 0)
        {
            // Text, bytes or a file that the source does not show may be empty, which a response with no content allows.
            var isSizeKnown = isEmpty || text is not null || IsCertainlyNotEmpty(reply);
            if (violations[0].Rule != "body" || isSizeKnown)
            {
                Add(violations[0], reply);
            }

            return;
        }

        var declared = ReplyHabits.ContentOf(response, check.Habits);
        if (contentType is null || DeclaredMedia.Of(declared, contentType, check.Leniency) is not { } media)
        {
            return;
        }

        var isRightlyEmpty = isEmpty && !ReplyCheck.CanHaveBody(operation, status);
        if (isRightlyEmpty)
        {
            return;
        }

        if (text is null)
        {
            CheckValue(reply, media, contentType);
        }
        else if (IsJson(media, contentType))
        {
            CheckJsonText(text, media);
        }
        else
        {
            CheckOtherText(text, reply, status, media, contentType);
        }
    }

    private static string? ContentTypeOf(ReplyDraft reply, Response response, Habits habits)
    {
        if (reply.OpenKind is not { } kind || reply.ContentType is not { } usual)
        {
            return reply.ContentType;
        }

        var habitual = kind == BodyKind.Json ? ReplyHabits.Choose(response, habits, MediaTypes.Json) : null;
        var isValue = reply.Source == BodySource.Serialized;
        var declared = habitual ?? DefaultMedia.Choose(ReplyHabits.ContentOf(response, habits), kind, usual, isValue);
        return declared?.ConcreteName ?? usual;
    }

    private static bool IsJson(MediaType media, string contentType) =>
        Bodies.KindOf(media, contentType) == BodyKind.Json && media.Schema.Format != "binary";

    /// <summary>The expression whose JSON the reply sends. The text of <c>model.ToJson()</c> is known as well as the model is.</summary>
    private static IOperation? ValueOf(ReplyDraft reply)
    {
        if (reply.Source != BodySource.Text)
        {
            return reply.Body;
        }

        if (reply.Body?.AsWritten() is IInvocationOperation { TargetMethod.Name: "ToJson", Instance: { } model } && model.Type.IsModel())
        {
            return model;
        }

        return null;
    }

    /// <summary>The schema that the reply's value can be judged by as JSON; null if the wire form would differ from that.</summary>
    private static Schema? SchemaOf(ReplyDraft reply, MediaType media, string contentType)
    {
        if (reply.Source == BodySource.Typed)
        {
            var type = reply.Body!.Type;
            if (media.ItemSchema is { } item)
            {
                // A JSON text sequence takes its whole text too.
                return type?.SpecialType == SpecialType.System_String ? null : new Schema { Items = item };
            }

            var isTypedForm = media.Kind is BodyKind.Form or BodyKind.Multipart && type.IsModel();
            if (isTypedForm || IsTypedText(type, media, contentType))
            {
                return media.Schema;
            }
        }

        var isShown = reply.Source is BodySource.Typed or BodySource.Serialized or BodySource.Text;
        return isShown && IsJson(media, contentType) ? media.Schema : null;
    }

    private static bool IsTypedText(ITypeSymbol? type, MediaType media, string contentType)
    {
        if (MediaTypes.Essence(contentType) != "text/plain")
        {
            return false;
        }

        return type?.IsValueType == true || TextValues.TypesOf([media.Schema]) == JsonTypes.String;
    }

    private WrittenText? TextOf(ReplyDraft reply) =>
        reply.Source switch
        {
            BodySource.Text => LiteralText.Of(reply.Body!, body.Flow),
            BodySource.File => FindFixture(reply),
            _ => null,
        };

    private FileText? FindFixture(ReplyDraft reply)
    {
        // Asking the compiler for the text of a binary file makes it report an error.
        if (body.Flow.Constant(reply.Body) is not string path || MediaTypes.KindOf(MediaTypes.OfFile(path)) == BodyKind.Binary)
        {
            return null;
        }

        var start = RouteOrigin.Of(check.Step.Instance!, body.Flow).Start;
        if (start is null)
        {
            return null;
        }

        var folder = new MockSetup(start, body).FixturesFolder;
        return folder is null ? null : body.Project.Fixtures.Find(path, folder, start.Syntax.SyntaxTree.FilePath);
    }

    private bool IsCertainlyNotEmpty(ReplyDraft reply)
    {
        if (reply.Source is BodySource.Typed or BodySource.Serialized)
        {
            return true;
        }

        if (reply.Body is null || !reply.Body.Type.IsBytes())
        {
            return false;
        }

        var bytes = body.Flow.Origin(reply.Body);
        return bytes is IArrayCreationOperation { Initializer.ElementValues.Length: > 0 }
            || bytes.Syntax is CollectionExpressionSyntax { Elements: [ExpressionElementSyntax, ..] };
    }

    private void Add(Violation violation, ReplyDraft reply)
    {
        var isMediaType = violation.Rule == "mediaType";
        var culprit = isMediaType ? reply.ContentTypeArgument : (reply.Body ?? reply.Status);
        var place = culprit?.Syntax ?? reply.Call.NameSyntax();
        var descriptor = isMediaType ? Descriptors.WrongHeader : Descriptors.WrongShape;
        findings.Add(Finding.Of(descriptor, place, violation).WithFlag(FixKeys.TypedReplyHelps, !isMediaType));
    }

    private void CheckJsonText(WrittenText text, MediaType media)
    {
        if (JsonSource.Read(text, out var error) is { } value)
        {
            new ValueCheck(check, MessagePart.Body, Direction.Response).Run(value, media.Schema);
            return;
        }

        if (check.Leniency.Waives(RuleNames.Syntax))
        {
            return;
        }

        var violation = new Violation("", RuleNames.Syntax, $"is not valid JSON ({error.Reason})", media.Position)
        {
            Part = MessagePart.Body,
        };
        findings.Add(Finding.Of(Descriptors.WrongJson, error.Place, violation));
    }

    private void CheckOtherText(WrittenText text, ReplyDraft reply, int status, MediaType media, string contentType)
    {
        var bytes = MediaTypes.EncodingOf(contentType).GetBytes(text.Text);
        var descriptor = media.Kind is BodyKind.JsonLines or BodyKind.EventStream ? Descriptors.WrongJson : Descriptors.WrongConstant;
        var violations = ReplyCheck.Content(operation, status, contentType, bytes, check.Leniency);
        findings.AddRange(violations.Select(violation => Finding.Of(descriptor, reply.Body!.Syntax, violation)));
    }

    private void CheckValue(ReplyDraft reply, MediaType media, string contentType)
    {
        if (ValueOf(reply) is not { } value || SchemaOf(reply, media, contentType) is not { } schema)
        {
            return;
        }

        if (reply.Source == BodySource.Serialized && JsonTextAsValue.Find(reply, body.Flow) is { } misplaced)
        {
            findings.Add(misplaced);
            return;
        }

        // A typed method whose status belongs to a more exact response no longer has that response's type.
        var isTyped = reply.Source == BodySource.Typed && reply.Response?.Content.Contains(media) == true;
        var values = new ValueCheck(check, MessagePart.Body, Direction.Response) { IsTyped = isTyped, IsSubset = reply.IsOverExample };
        foreach (var alternative in body.Flow.Alternatives(value))
        {
            var reader = new ExpressionReader(body, reply.Call);
            var json = reply.HasOptions ? reader.ReadUnderOptions(alternative) : reader.Read(alternative);
            values.Run(reply.IsOverExample ? Subsets.AsGiven(json) : json, schema);
        }
    }
}
