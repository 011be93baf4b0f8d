namespace SpecMock.Generated;

/// <summary>
/// What every route offers. Overloads of <c>Reply</c> that <c>new()</c> or a lambda could confuse stand in separate
/// classes derived from this one, because C# prefers the overload of the more derived class.
/// </summary>
/// <typeparam name="TRoute">The route's own type.</typeparam>
/// <typeparam name="TRequest">How callbacks and <c>Calls</c> see a request.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class RouteBase<TRoute, TRequest> : RouteBase
    where TRoute : RouteBase<TRoute, TRequest>
{
    private protected RouteBase() { }

    /// <summary>Requires a path parameter, by its name in the pattern or the document.</summary>
    public TRoute WithPath(string name, Matcher value) => WithField(ParameterLocation.Path, name, value);

    /// <summary>Requires a query field. Others may be there too, in any order; of a repeated field one value must match.</summary>
    public TRoute WithQuery(string name, Matcher value) => WithField(ParameterLocation.Query, name, value);

    /// <summary>Requires a header: its whole value, or one item of a comma-separated list.</summary>
    public TRoute WithHeader(string name, Matcher value) => WithField(ParameterLocation.Header, name, value);

    /// <summary>Requires a cookie.</summary>
    public TRoute WithCookie(string name, Matcher value) => WithField(ParameterLocation.Cookie, name, value);

    /// <summary>Requires a JSON, form or multipart body with at least these members, which may be nested or be matchers.</summary>
    /// <param name="subset">An anonymous object, a dictionary, a model or a matcher.</param>
    /// <param name="options">How to write the subset; by default the web settings (camelCase).</param>
    public TRoute WithBody(object subset, JsonSerializerOptions? options = null)
    {
        if (subset is string or Delegate)
        {
            throw NotASubset(subset);
        }

        return With(new BodyCondition(EqualTest.Subset(subset, options)));
    }

    /// <summary>Requires a body with these members and no others. Key order and spacing do not count.</summary>
    /// <inheritdoc cref="WithBody(object, JsonSerializerOptions?)" path="/param[@name='options']"/>
    public TRoute WithExactBody(object? body, JsonSerializerOptions? options = null) =>
        With(new BodyCondition(EqualTest.Subset(body, options, exact: true)));

    /// <summary>Requires a body whose text is this, or meets this matcher.</summary>
    public TRoute WithBodyText(Matcher text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return With(new TextBodyCondition(text.Test));
    }

    /// <summary>Requires a body of exactly these bytes.</summary>
    public TRoute WithBodyBytes(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        return With(new BytesBodyCondition([.. bytes]));
    }

    /// <summary>Requires a multipart part with this name that satisfies the predicate.</summary>
    public TRoute WithPart(string name, Func<FilePart, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(predicate);
        return With(new PartCondition(name, predicate, text));
    }

    /// <summary>Requires the request to satisfy the predicate. It may run more than once for a request.</summary>
    public TRoute When(Func<TRequest, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(new PredicateCondition(request => new(predicate(View(request))), text));
    }

    /// <inheritdoc cref="When(Func{TRequest, bool}, string)"/>
    public TRoute When(Func<TRequest, Task<bool>> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(new PredicateCondition(request => new(predicate(View(request)).WaitAsync(request.CancellationToken)), text));
    }

    /// <summary>Answers only the nth request that meets the route's conditions, counting from 1.</summary>
    public TRoute OnCall(int number)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        return With<TRoute>(SpecToNarrow() with { OnlyCall = number });
    }

    /// <summary>Answers only while the scenario is in this state.</summary>
    public TRoute InState(MockScenario scenario, string state)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(state);
        return With<TRoute>(SpecToNarrow() with { Scenario = scenario.Of(Engine.State.Scenarios), State = state });
    }

    /// <summary>
    /// Answers a request that matches the route but fails the predicate with 400, or with the given reply. That is no call to the stub.
    /// </summary>
    public TRoute Require(
        Func<TRequest, bool> predicate,
        MockReply? otherwise = null,
        [CallerArgumentExpression(nameof(predicate))] string text = ""
    )
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var guard = new Guard(request => predicate(View(request)), otherwise, text);
        return With<TRoute>(SpecToNarrow() with { Guards = [.. Spec.Guards, guard] });
    }

    /// <summary>Turns off the build-time and run-time checks against the document, for this stub and its sequence.</summary>
    public TRoute OffSpec() => With<TRoute>(Spec with { IsOffSpec = true });

    /// <summary>Lets this stub's requests and replies break one rule of the document. Every other rule is still checked.</summary>
    /// <inheritdoc cref="HttpMock.Waive" path="/param|/exception"/>
    public TRoute Waive(string rule, string? place = null) =>
        With<TRoute>(Spec with { Leniency = Spec.Leniency.With(WaiverArguments.Read(rule, place)) });

    internal abstract TRequest View(MockRequest request);

    internal TRoute With(Condition condition) => With<TRoute>(SpecToNarrow() with { Conditions = [.. Spec.Conditions, condition] });

    private static ArgumentException NotASubset(object subset) =>
        new(
            subset is string
                ? "WithBody takes an object. For text use WithBodyText(text), and for JSON text WithBody(JsonNode.Parse(json))."
                : "This route has no typed body for a predicate. Use When(request => …) or WithBody(Any.Where<T>(…)).",
            nameof(subset)
        );

    private TRoute WithField(ParameterLocation location, string name, Matcher value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var matcher = value ?? throw new ArgumentNullException(nameof(value), "Pass a value, Any.Value or Any.Absent.");
        return With(new FieldCondition(location, name, matcher.Test));
    }

    private RouteSpec SpecToNarrow() =>
        Spec.Continues is null
            ? Spec
            : throw new InvalidOperationException(
                "Conditions hold for a whole sequence, so they go before its first reply and not after Then."
            );
}
