using System.Collections;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace SpecMock.OpenApi.Tests;

/// <summary>Everything in a contract but its positions, as text. It goes by reflection, so a new member cannot be forgotten.</summary>
internal sealed class ContractDump
{
    private readonly StringBuilder text = new();
    private readonly Queue<Schema> linked = new();
    private readonly HashSet<Schema> seen = [];

    public static string Of(Contract contract)
    {
        var dump = new ContractDump();
        dump.Write(contract);
        while (dump.linked.TryDequeue(out var schema))
        {
            dump.text.Append('\n');
            dump.Write(schema);
        }

        return dump.text.ToString();
    }

    private void Write(object value)
    {
        switch (value)
        {
            case string or JsonElement:
                text.Append(JsonSerializer.Serialize(value));
                break;
            case ValueType:
                text.Append(value);
                break;
            case SchemaLink link:
                text.Append("->").Append(link.Target.Name);
                if (seen.Add(link.Target))
                {
                    linked.Enqueue(link.Target);
                }

                break;
            case IEnumerable items:
                foreach (var item in items)
                {
                    text.Append(item is Operation ? "\n- " : "- ");
                    Write(item);
                }

                break;
            default:
                WriteMembers(value);
                break;
        }
    }

    private void WriteMembers(object value)
    {
        text.Append('{');
        var properties = value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(property => property.Name != nameof(OperationDetails.MainResponse)))
        {
            if (property.GetValue(value) is not (null or false or SourcePosition or ICollection { Count: 0 }) and var member)
            {
                text.Append(property.Name).Append('=');
                Write(member);
                text.Append(' ');
            }
        }

        text.Append('}');
    }
}
