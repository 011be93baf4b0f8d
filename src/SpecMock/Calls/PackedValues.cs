using System.Runtime.InteropServices;

namespace SpecMock;

/// <summary>Texts, bytes and fields in one array that is used again and again. They are read back in the order of adding.</summary>
internal struct PackedValues()
{
    private const int Headroom = 16;
    private const int MaxUnused = 512;

    private byte[] buffer = [];
    private int length;

    public void Clear() => length = 0;

    public void Add(string text) => Add(MemoryMarshal.AsBytes(text.AsSpan()));

    public void Add(ReadOnlySpan<byte> bytes)
    {
        Add(bytes.Length);
        bytes.CopyTo(Extend(bytes.Length));
    }

    public void Add(IReadOnlyList<Field> fields)
    {
        var count = fields.Count;
        Add(count);
        for (var i = 0; i < count; i++)
        {
            var field = fields[i];
            Add(field.Name);
            Add(field.Value);
        }
    }

    /// <summary>Lets go of room that only earlier, longer values needed.</summary>
    public void Trim()
    {
        if (buffer.Length > length + MaxUnused)
        {
            Array.Resize(ref buffer, length + Headroom);
        }
    }

    public readonly Reader Read() => new(buffer);

    private void Add(int number) => MemoryMarshal.Write(Extend(sizeof(int)), number);

    private Span<byte> Extend(int count)
    {
        var start = length;
        length += count;
        if (length > buffer.Length)
        {
            Array.Resize(ref buffer, (length * 3 / 2) + Headroom);
        }

        return buffer.AsSpan(start, count);
    }

    internal ref struct Reader(ReadOnlySpan<byte> packed)
    {
        private ReadOnlySpan<byte> rest = packed;

        // Copied first, since a text may start at an odd address.
        public string Text() => new(MemoryMarshal.Cast<byte, char>(Bytes()));

        public byte[] Bytes() => Take(Number()).ToArray();

        public Field[] Fields()
        {
            var fields = new Field[Number()];
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = new Field(name: Text(), value: Text());
            }

            return fields;
        }

        private int Number() => MemoryMarshal.Read<int>(Take(sizeof(int)));

        private ReadOnlySpan<byte> Take(int count)
        {
            var taken = rest[..count];
            rest = rest[count..];
            return taken;
        }
    }
}
