#pragma warning disable OPENAI001 // Responses and vector stores are marked as experimental.

using System.ClientModel;
using System.ClientModel.Primitives;
using OpenAI;
using OpenAI.Audio;
using OpenAI.Chat;
using OpenAI.Files;
using OpenAI.Images;

namespace SpecMock.Vendors.Tests;

public sealed class OpenAITests : IDisposable
{
    private static readonly Dictionary<string, Func<OpenAIClient, Task<object>>> Calls = new()
    {
        ["chat"] = async client => (await client.GetChatClient("gpt-4o").CompleteChatAsync("Hello")).Value.Content[0].Text,
        ["chat with a tool"] = async client =>
            (await client.GetChatClient("gpt-4o").CompleteChatAsync(["Hello"], WithTool)).Value.ToolCalls,
        ["streamed chat"] = async client =>
            await client.GetChatClient("gpt-4o").CompleteChatStreamingAsync("Hello").SelectMany(update => update.ContentUpdate).ReadAll(),
        ["image"] = async client => (await client.GetImageClient("dall-e-3").GenerateImageAsync("A lamp")).Value.ImageBytes.ToArray(),
        ["image edit"] = async client =>
            (await client.GetImageClient("dall-e-2").GenerateImageEditAsync(Upload(), "a.png", "Brighter")).Value.ImageUri,
        ["image variation"] = async client =>
            (await client.GetImageClient("dall-e-2").GenerateImageVariationAsync(Upload(), "a.png")).Value.ImageUri,
        ["transcription"] = async client => (await client.GetAudioClient("whisper-1").TranscribeAudioAsync(Upload(), "a.mp3")).Value.Text,
        ["transcription with times"] = async client =>
            (await client.GetAudioClient("whisper-1").TranscribeAudioAsync(Upload(), "a.mp3", WithTimes)).Value.Text,
        ["streamed transcription"] = async client =>
            await (await client.GetAudioClient("gpt-4o-transcribe").TranscribeAudioStreamingAsync(Upload(), "a.mp3")).ReadAll(),
        ["translation"] = async client => (await client.GetAudioClient("whisper-1").TranslateAudioAsync(Upload(), "a.mp3")).Value.Text,
        ["speech"] = async client =>
            (await client.GetAudioClient("tts-1").GenerateSpeechAsync("Hello", GeneratedSpeechVoice.Alloy)).Value.ToArray(),
        ["embedding"] = async client =>
            (await client.GetEmbeddingClient("text-embedding-3-small").GenerateEmbeddingAsync("Hello")).Value.ToFloats().ToArray(),
        ["moderation"] = async client => (await client.GetModerationClient("omni-moderation-latest").ClassifyTextAsync("Hello")).Value.Hate,
        ["list models"] = async client => (await client.GetOpenAIModelClient().GetModelsAsync()).Value,
        ["get a model"] = async client => (await client.GetOpenAIModelClient().GetModelAsync("gpt-4o")).Value.Id,
        ["upload a file"] = async client =>
            (await client.GetOpenAIFileClient().UploadFileAsync(Upload(), "a.txt", FileUploadPurpose.Assistants)).Value.Id,
        ["list files"] = async client => (await client.GetOpenAIFileClient().GetFilesAsync()).Value,
        ["delete a file"] = async client => (await client.GetOpenAIFileClient().DeleteFileAsync("file-1")).Value.FileId,
        ["response"] = async client => (await client.GetResponsesClient().CreateResponseAsync("gpt-4o", "Hello")).Value.OutputItems,
        ["streamed response"] = async client =>
            await (await client.GetResponsesClient().CreateResponseStreamingAsync("gpt-4o", "Hello")).ReadAll(),
        ["page through vector stores"] = async client => await client.GetVectorStoreClient().GetVectorStoresAsync().ReadAll(),
        ["page through completions"] = async client => await client.GetChatClient("gpt-4o").GetChatCompletionsAsync().ReadAll(),
    };

    private readonly HttpMock api = VendorMock.OfCorpus("openai.yaml");

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public void Dispose() => api.Dispose();

    [CorpusTheory]
    [MemberData(nameof(CallNames))]
    public Task An_ordinary_call_works(string call) => api.AssertWorks(Calls[call](Connect()));

    [CorpusFact]
    public async Task A_chat_is_not_refused()
    {
        ChatCompletion completion = await Connect().GetChatClient("gpt-4o").CompleteChatAsync("Hello");

        Assert.Null(completion.Refusal);
    }

    private static ChatCompletionOptions WithTool => new() { Tools = { ChatTool.CreateFunctionTool("get_time") } };

    private static AudioTranscriptionOptions WithTimes =>
        new() { ResponseFormat = AudioTranscriptionFormat.Verbose, TimestampGranularities = AudioTimestampGranularities.Word };

    private static MemoryStream Upload() => new([1, 2, 3]);

    private OpenAIClient Connect()
    {
        // begin-snippet: sdk-openai
        var options = new OpenAIClientOptions { Transport = new HttpClientPipelineTransport(api.CreateClient()) };
        var client = new OpenAIClient(new ApiKeyCredential("made-up"), options);
        // end-snippet
        return client;
    }
}
