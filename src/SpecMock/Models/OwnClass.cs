using System.Reflection;
using System.Text.Json.Serialization.Metadata;

namespace SpecMock;

/// <summary>A class of the user's own that JSON is read into.</summary>
internal sealed class OwnClass<T>(JsonSerializerOptions? options)
{
    private readonly JsonSerializerOptions options = options ?? JsonValues.WebOptions;

    /// <exception cref="JsonException">The JSON does not fit.</exception>
    public T? Read(JsonNode? json) => JsonSerializer.Deserialize<T>(WireJson.ToUtf8(json), options);

    /// <summary>
    /// Finds the members that would always keep their defaults for want of the right spelling. One that is like no declared
    /// name is taken as meant, since a class often serves several messages.
    /// </summary>
    public List<Violation> FindMisspelt(Schema schema, Leniency leniency)
    {
        options.MakeReadOnly(populateMissingResolver: true);
        var search = new Search(options, leniency);
        search.Visit(typeof(T), new SchemaScope(schema));
        return search.Found;
    }

    private sealed class Search(JsonSerializerOptions options, Leniency leniency)
    {
        private readonly StringComparer names = options.PropertyNameCaseInsensitive
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;
        private readonly HashSet<Type> seen = [];
        private readonly ValuePath path = new();

        public List<Violation> Found { get; } = [];

        public void Visit(Type type, SchemaScope scope)
        {
            var info = options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
            if (!seen.Add(type))
            {
                return;
            }

            if (info.Kind == JsonTypeInfoKind.Object)
            {
                VisitMembers(info, scope);
            }
            else if (info.Kind == JsonTypeInfoKind.Enumerable && ItemTypeOf(type) is { } itemType)
            {
                path.Enter(name: null);
                Visit(itemType, scope.Items);
                path.Leave();
            }
        }

        private static Type? ItemTypeOf(Type list) =>
            list.GetInterfaces()
                .Prepend(list)
                .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))
                ?.GenericTypeArguments[0];

        private static bool IsRead(JsonPropertyInfo property, Type owner)
        {
            var name = (property.AttributeProvider as MemberInfo)?.Name;
            var parameters = owner.GetConstructors().SelectMany(constructor => constructor.GetParameters());
            var isParameter = parameters.Any(parameter => string.Equals(parameter.Name, name, StringComparison.OrdinalIgnoreCase));
            return !property.IsExtensionData && (property.Set is not null || (property.Get is not null && isParameter));
        }

        private void VisitMembers(JsonTypeInfo info, SchemaScope scope)
        {
            var unread = scope.Names.Except(info.Properties.Select(property => property.Name), names).ToList();
            foreach (var property in info.Properties.Where(property => IsRead(property, info.Type)))
            {
                var declared = scope.Names.FirstOrDefault(name => names.Equals(name, property.Name));
                path.Enter(declared ?? property.Name);
                if (declared is null && UnlistedMembers.NearMiss(path, unread, scope, leniency) is { } violation)
                {
                    Found.Add(violation);
                }
                else if (declared is not null && property.CustomConverter is null)
                {
                    Visit(property.PropertyType, scope.Member(declared));
                }

                path.Leave();
            }
        }
    }
}
