using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.JsonPatch.SystemTextJson;
using SpecMock.Generated;

namespace SpecMock.AspNetCore.Tests;

/// <summary>The scalars of what was bound, each under the letters and digits of its path: Weight.Min and WeightMin are weightmin.</summary>
internal sealed class Leaves : Dictionary<string, object?>
{
    public static Leaves OfService(IDictionary<string, object?> arguments)
    {
        var leaves = new Leaves();
        foreach (var (name, value) in arguments)
        {
            leaves.Collect(name is "body" or "filter" or "patch" ? "" : name, value);
        }

        return leaves;
    }

    public static Leaves OfMock(TypedRequest request)
    {
        var leaves = new Leaves();
        foreach (var part in request.GetType().GetProperties().Where(part => part.Name != nameof(request.Raw)))
        {
            leaves.Collect("", part.GetValue(request));
        }

        return leaves;
    }

    private static bool HasMembers(Type type) => type.Assembly == typeof(Leaves).Assembly && !type.IsEnum;

    private void Collect(string path, object? value)
    {
        switch (value)
        {
            case IJsonPatchDocument patch:
                Collect(path, patch.GetOperations().Select(step => new { step.op, step.path }));
                break;
            case null or string or byte[] or JsonNode or JsonElement:
                this[string.Concat(path.Where(char.IsLetterOrDigit)).ToLowerInvariant()] = value;
                break;
            case IEnumerable items:
                CollectItems(path, items);
                break;
            case var _ when HasMembers(value.GetType()):
                CollectMembers(path, value);
                break;
            default:
                this[string.Concat(path.Where(char.IsLetterOrDigit)).ToLowerInvariant()] = value;
                break;
        }
    }

    private void CollectItems(string path, IEnumerable items)
    {
        foreach (var (index, item) in items.Cast<object?>().Index())
        {
            if (item?.GetType().Name == typeof(KeyValuePair<,>).Name)
            {
                dynamic entry = item;
                Collect(path + entry.Key, (object?)entry.Value);
            }
            else
            {
                Collect(path + index, item);
            }
        }
    }

    private void CollectMembers(string path, object owner)
    {
        var properties = owner.GetType().GetProperties().Where(property => HasMembers(property.DeclaringType!));
        foreach (var property in properties.Where(property => !IsComputed(property)))
        {
            var isBranch = owner is JsonModel && !property.CanWrite && property.Name.StartsWith("As", StringComparison.Ordinal);
            Collect(isBranch ? path : path + property.Name, property.GetValue(owner));
        }
    }

    private static bool IsComputed(PropertyInfo property) => property.Name == nameof(Depot.Product.IsSoldOut);
}
