using System.Text;

namespace SpecMock.Generated;

/// <summary>
/// A typed view over one JSON value. Keys that the document does not list are kept, numbers keep their digits,
/// and two models are equal when their JSON is.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record JsonModel
{
    /// <summary>The keys that the model filled in by itself, and that have not been set since.</summary>
    private List<string>? filledKeys;

    private protected JsonModel() => Node = new JsonObject();

    /// <summary>Makes the independent copy behind <c>with</c>.</summary>
    protected JsonModel(JsonModel original) => Node = original.Node?.DeepClone();

    internal JsonNode? Node { get; set; }

    /// <summary>The JSON with its discriminators first. It is only to be read, since it may be the model's own.</summary>
    internal JsonNode? NodeInOrder => TagOrder.InOrder(Node, OwnSchema);

    private protected abstract Schema OwnSchema { get; }

    /// <summary>Any key, listed in the document or not. Setting null writes JSON null.</summary>
    public JsonNode? this[string key]
    {
        get => (Node as JsonObject)?[key];
        set => AsObject()[key] = value?.Parent is null ? value : value.DeepClone();
    }

    /// <summary>Tells a key that is null from one that is absent.</summary>
    public bool HasKey(string key) => Node is JsonObject members && members.ContainsKey(key);

    /// <summary>Makes a key absent; false if it already was.</summary>
    public bool RemoveKey(string key) => Node is JsonObject members && members.Remove(key);

    /// <summary>The model as JSON text.</summary>
    public string ToJson() => WireJson.ToText(NodeInOrder);

    /// <summary>Reads the model into a class of your own, by default with the web settings of System.Text.Json (camelCase).</summary>
    /// <exception cref="InvalidOperationException">A member of the class is a misspelling of a declared one.</exception>
    /// <exception cref="JsonException">The JSON does not fit the class.</exception>
    public T ToObject<T>(JsonSerializerOptions? options = null)
    {
        var own = new OwnClass<T>(options);
        if (own.FindMisspelt(OwnSchema, Leniency.None) is [_, ..] misspelt)
        {
            throw new InvalidOperationException(
                $"{typeof(T).Name} has a member that no {GetType().Name} sets:{ListOf(misspelt)}\n"
                    + "Correct it, name it with [JsonPropertyName] or a naming policy in the options, or mark it [JsonIgnore]."
            );
        }

        return own.Read(CopyForWriting())!;
    }

    /// <summary>The model as JSON text.</summary>
    public sealed override string ToString() => ToJson();

    /// <summary>True for a model of the same type with the same JSON, in any key order.</summary>
    public virtual bool Equals(JsonModel? other) =>
        other is not null
        && EqualityContract == other.EqualityContract
        && JsonEquality.Equal(WireJson.ToElement(Node), WireJson.ToElement(other.Node));

    /// <inheritdoc/>
    public override int GetHashCode() => JsonEquality.Hash(WireJson.ToElement(Node));

    /// <summary>The JSON with its discriminators first. It is a copy, since threads may share a model that they only read.</summary>
    internal JsonNode? CopyForWriting() => TagOrder.Apply(Node?.DeepClone(), OwnSchema);

    /// <summary>Reads a key.</summary>
    protected T GetKey<T>(string key) => JsonValues.Read<T>(this[key], key, GetType());

    /// <summary>Sets a key; null makes it absent.</summary>
    protected void SetKey(string key, object? value)
    {
        if (value is null)
        {
            RemoveKey(key);
        }
        else
        {
            SetNullableKey(key, value);
        }
    }

    /// <summary>Sets a key whose schema allows null.</summary>
    protected void SetNullableKey(string key, object? value)
    {
        var json = JsonValues.Write(value);

        // Keys stand in the order in which they are set, so one that was filled in gives up its place.
        if (filledKeys?.Remove(key) == true)
        {
            RemoveKey(key);
        }

        AsObject()[key] = json;
    }

    /// <summary>Gives a required key the only value that it can have.</summary>
    protected void FillKey(string key, string json)
    {
        AsObject()[key] = WireJson.ParseNode(json);
        filledKeys ??= [];
        filledKeys.Add(key);
    }

    /// <inheritdoc cref="object.ToString"/>
    protected virtual bool PrintMembers(StringBuilder builder) => false;

    private protected static string ListOf(IEnumerable<Violation> violations) =>
        string.Concat(violations.Select(violation => $"\n  {violation.Pointer} {violation.Message} ({violation.Position})"));

    private protected JsonObject AsObject() =>
        Node as JsonObject
        ?? throw new InvalidOperationException($"This {GetType().Name} holds {ToJson()}, which is not an object and so has no keys.");
}
