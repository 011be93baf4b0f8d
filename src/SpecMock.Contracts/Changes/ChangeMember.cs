using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A declared member of an object.</summary>
internal sealed class ChangeMember
{
    public ChangeMember(Shape owner, string name)
    {
        var schemas = owner.SlotOfMember(name).Schemas;
        var isOptional = !owner.Required.Contains(name);
        Name = name;
        Slot = new ChangeSlot(schemas, name) { IsNullByHabit = isOptional && SendingHabits.MaySendNull(owner, schemas) };
        IsSent = !schemas.Any(schema => PreparedSchema.Of(schema).IsLeftOutOf(Direction.Response));
        if (isOptional && (!SendingHabits.WritesDotNetTypes(owner) || Slot.MayBeNull))
        {
            Absence = new Replacement(ChangeKind.Absent, null, "absent", Slot.Position);
        }

        if (Shape.Of(schemas).Enum is { Count: 1 } only)
        {
            Constant = only[0];
        }
    }

    public string Name { get; }

    public ChangeSlot Slot { get; }

    /// <summary>False for a member that only requests have.</summary>
    public bool IsSent { get; }

    /// <summary>Null if the service always sends the member.</summary>
    public Replacement? Absence { get; }

    /// <summary>Its one value, if it can have no other.</summary>
    public JsonElement? Constant { get; }
}
