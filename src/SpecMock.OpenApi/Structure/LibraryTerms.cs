using Library = Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Microsoft.OpenApi's enums in the contract's terms.</summary>
internal static class LibraryTerms
{
    public static ParameterLocation ToLocation(Library.ParameterLocation? location) =>
        location switch
        {
            Library.ParameterLocation.Path => ParameterLocation.Path,
            Library.ParameterLocation.Header => ParameterLocation.Header,
            Library.ParameterLocation.Cookie => ParameterLocation.Cookie,
            Library.ParameterLocation.QueryString => ParameterLocation.QueryString,
            _ => ParameterLocation.Query,
        };

    public static ParameterStyle? ToStyle(Library.ParameterStyle? style) =>
        style switch
        {
            Library.ParameterStyle.Simple => ParameterStyle.Simple,
            Library.ParameterStyle.Label => ParameterStyle.Label,
            Library.ParameterStyle.Matrix => ParameterStyle.Matrix,
            Library.ParameterStyle.Form => ParameterStyle.Form,
            Library.ParameterStyle.SpaceDelimited => ParameterStyle.SpaceDelimited,
            Library.ParameterStyle.PipeDelimited => ParameterStyle.PipeDelimited,
            Library.ParameterStyle.DeepObject => ParameterStyle.DeepObject,
            Library.ParameterStyle.Cookie => ParameterStyle.Cookie,
            _ => null,
        };
}
