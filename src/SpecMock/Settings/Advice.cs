namespace SpecMock;

/// <summary>What failure messages tell the reader to do. The tool, whose users write no C#, has its own.</summary>
/// <param name="OnPreflight">With its leading space.</param>
/// <param name="OnUnstubbedOperation">With its leading comma.</param>
/// <param name="WayPast">What follows a violation's description.</param>
/// <param name="ToWaive">A waiver, ready to paste.</param>
/// <param name="ToSetProfile">The setting of a profile with a given name, ready to paste.</param>
internal sealed record Advice(
    string OnPreflight,
    string OnUnstubbedOperation,
    Func<Violation, string> WayPast,
    Func<Waiver, string> ToWaive,
    Func<string, string> ToSetProfile
)
{
    public static Advice ForCode { get; } =
        new(
            OnPreflight: " Call AllowCors() on the mock, or answer it with OnOptions.",
            OnUnstubbedOperation: ", which has no typed stub",
            WayPast: ViolationText.WayPastInCode,
            ToWaive: waiver => waiver.AsCode(),
            ToSetProfile: ViolationText.ProfileSettingInCode
        );

    /// <summary>Ends a miss when there is no stub to compare it with. With its leading line break.</summary>
    public string OnNoStubs { get; init; } = "\nThe mock has no stubs.";

    /// <inheritdoc cref="ViolationText.ProfileTakesIt"/>
    public string OnProfile(Profile profile) => ViolationText.ProfileTakesIt(profile.Name, ToSetProfile(profile.Name));
}
