namespace SpecMock.Cli;

/// <summary>The fake that the command line asks for.</summary>
internal sealed record FakeSettings(MockFakeOptions Options, string? ItemsPath)
{
    /// <exception cref="InvalidDataException">A correction or a starting item does not fit the document.</exception>
    public MockFake StartOn(HttpMock mock)
    {
        var fake = Infer(mock);
        if (ItemsPath is not null)
        {
            AddItems(fake, ItemsPath);
        }

        fake.SaveAsStart();
        return fake;
    }

    private static bool AsksForExample(MockRequest request)
    {
        var wanted = new Preferences(request);
        return (wanted.Code ?? wanted.Example) is not null || wanted.Dynamic == "true";
    }

    private static void AddItems(MockFake fake, string path)
    {
        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"The file {path} does not exist.");
        }

        try
        {
            fake.AddJson(File.ReadAllText(path));
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private MockFake Infer(HttpMock mock)
    {
        try
        {
            return new HostedEngine(mock).ReplyWithState(Options, declines: AsksForExample);
        }
        catch (ArgumentException error)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }
}
