namespace SpecMock.Vendors.Tests;

/// <summary>Is compiled in place of the tests in Sdks, so that a run without them says so.</summary>
public sealed class WithoutSdks
{
    [Fact(Skip = "Needs the vendors' SDKs: run .ci/install-interop FOLDER, and build with SPECMOCK_INTEROP set to that folder.")]
    public void Vendors_SDKs_work_against_the_examples() => Assert.Fail("The tests in Sdks were not compiled.");
}
