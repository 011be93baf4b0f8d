namespace SpecMock.Package.Tests;

/// <summary>A project on disk, built with the dotnet command as a user would.</summary>
internal sealed class UserProject(Packages packages, string name)
{
    public string Folder { get; } = Directory.CreateDirectory(Path.Combine(packages.Folder, name)).FullName;

    public UserProject WriteProjectFile(string properties, string items, string imports = "") =>
        Write(
            name + ".csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RollForward>Major</RollForward>
                <UseAppHost>false</UseAppHost>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                {properties}
              </PropertyGroup>
              {imports}
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );

    public UserProject Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public UserProject Write(string path, byte[] bytes)
    {
        var file = Path.Combine(Folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllBytes(file, bytes);
        return this;
    }

    public UserProject CopySpec(string spec, string? path = null) =>
        Write(path ?? spec, File.ReadAllBytes(Repository.PathOf("specs/" + spec)));

    public Task<Command> DotnetAsync(params string[] arguments) => Command.RunAsync("dotnet", Folder, arguments, packages.Environment);

    public Task<Command> BuildAsync(bool restore = true) =>
        DotnetAsync(["build", name + ".csproj", "-o", "bin/out", "-clp:NoSummary", .. restore ? [] : (string[])["--no-restore"]]);

    /// <summary>Builds and runs the program, both of which must succeed, and gives what it printed.</summary>
    public async Task<string> RunAsync(bool restore = true)
    {
        (await BuildAsync(restore)).Succeeded();
        return (await DotnetAsync($"bin/out/{name}.dll")).Succeeded().TrimEnd();
    }
}
