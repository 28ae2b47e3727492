#include "lsp/server.hpp"

#include <algorithm>
#include <array>

#include "lsp/capabilities.hpp"
#include "lsp/framing.hpp"
#include "support/format.hpp"

namespace tigc::lsp {
namespace {

struct Feature {
  std::string_view method;
  void (*answer)(const Answer&, const Json& parameters);
};

constexpr std::array<Feature, 12> features = {{
    {"textDocument/codeAction", answer_code_action},
    {"textDocument/completion", answer_completion},
    {"textDocument/definition", answer_definition},
    {"textDocument/documentHighlight", answer_highlight},
    {"textDocument/documentSymbol", answer_symbols},
    {"textDocument/hover", answer_hover},
    {"textDocument/inlayHint", answer_inlay_hints},
    {"textDocument/prepareRename", answer_prepare_rename},
    {"textDocument/references", answer_references},
    {"textDocument/rename", answer_rename},
    {"textDocument/semanticTokens/full", answer_semantic_tokens},
    {"textDocument/signatureHelp", answer_signature_help},
}};

using Write = std::function<void(Writer&)>;

void write_id(Writer& json, const std::optional<Json>& id) {
  json.key("id");
  if (id && id->is_text()) return json.value(id->text());
  if (id && id->is_integer()) return json.value(id->integer());
  json.null();
}

/// With no program, all that can be shown is why, at the top of the file.
void write_complaint(Writer& json, const std::string& complaint) {
  json.object([&] {
    json.key("range").object([&] {
      for (const char* end : {"start", "end"}) {
        json.key(end).object([&] { json.member("line", 0), json.member("character", 0); });
      }
    });
    json.member("severity", 1);
    json.member("source", "tigc");
    json.member("message", complaint);
  });
}

}  // namespace

class Server::Session {
 public:
  enum class State : uint8_t { New, Serving, ShutDown };

  Session(Configure configure, Send send) : workspace_(std::move(configure)), send_(std::move(send)) {}

  void receive(std::string_view bytes) {
    framer_.feed(bytes);
    for (std::optional<Frame> frame; !has_ended && (frame = framer_.next());) {
      handle(std::move(*frame));
      for (const std::string& message : std::exchange(outbox_, {})) send_(framed(message));
    }
  }

  State state = State::New;
  bool has_ended = false;

 private:
  void handle(Frame frame) {
    std::optional<Json> id;
    bool is_notification = false;
    try {
      if (!frame.fault.empty()) throw Refusal(Refusal::ParseError, frame.fault);
      const Json message = Json::parse(std::move(frame.body));
      // The server asks nothing, so it awaits no response.
      if (!message.has("method") && (message.has("result") || message.has("error"))) return;
      id = message["id"];
      if (!message["method"].is_text() || !(id->is_null() || id->is_text() || id->is_integer())) {
        throw Refusal(Refusal::InvalidRequest,
                      "a message needs a `method`, and an `id` is an integer or a string");
      }
      is_notification = !message.has("id");
      if (is_notification) return notice(message["method"].text(), message["params"]);
      post([&](Writer& json) {
        write_id(json, id);
        answer(message["method"].text(), message["params"], json.key("result"));
      });
    } catch (const Refusal& refusal) {
      is_notification ? log(refusal.what()) : refuse(id, refusal);
    } catch (const std::exception& error) {
      is_notification ? log(error.what()) : refuse(id, {Refusal::InternalError, error.what()});
    }
  }

  void answer(std::string_view method, const Json& parameters, Writer& json) {
    if (method == "initialize" && state == State::New) return initialize(parameters["capabilities"], json);
    if (state == State::New) throw Refusal(Refusal::ServerNotInitialized, "`initialize` must come first");
    if (state == State::ShutDown) throw Refusal(Refusal::InvalidRequest, "only `exit` may follow `shutdown`");
    if (method == "initialize") throw Refusal(Refusal::InvalidRequest, "`initialize` comes only once");
    if (method == "shutdown") {
      state = State::ShutDown;
      return json.null();
    }
    const auto* feature = std::ranges::find(features, method, &Feature::method);
    if (feature == features.end()) throw Refusal(Refusal::MethodNotFound, "unknown method " + quoted(method));
    Document& document = workspace_.find(parameters);
    const Answer about{document, client_, json};
    if (feature->answer == answer_code_action && document.program && !document.has_helps &&
        has_diagnostic_in(about, parameters["range"])) {
      workspace_.check(document, true);
    }
    document.program ? feature->answer(about, parameters) : json.null();
  }

  void initialize(const Json& capabilities, Writer& json) {
    client_ = client_with(capabilities);
    workspace_.unit = unit_for(capabilities);
    write_greeting(json, capabilities);
    state = State::Serving;
  }

  void notice(std::string_view method, const Json& parameters) {
    has_ended = method == "exit";
    if (state != State::Serving) return;
    if (method == "textDocument/didOpen" || method == "textDocument/didChange") {
      Document& document =
          method.ends_with("Open") ? workspace_.open(parameters) : workspace_.change(parameters);
      check(document);
      check_readers_of(document.path);
    } else if (method == "textDocument/didClose") {
      const Document closed{workspace_.find(parameters).uri, workspace_.find(parameters).path};
      workspace_.close(parameters);
      publish(closed);
      check_readers_of(closed.path);
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      check_readers_of("");
    }
  }

  void check(Document& document) {
    workspace_.check(document);
    publish(document);
  }

  void check_readers_of(const std::string& path) {
    for (Document* reader : workspace_.readers_of(path)) check(*reader);
  }

  void publish(const Document& document) {
    notify("textDocument/publishDiagnostics", [&](Writer& json) {
      json.member("uri", document.uri);
      if (document.version) json.member("version", *document.version);
      json.key("diagnostics");
      if (document.program) return write_diagnostics({document, client_, json});
      json.begin_array();
      if (!document.complaint.empty()) write_complaint(json, document.complaint);
      json.end_array();
    });
  }

  void refuse(const std::optional<Json>& id, const Refusal& refusal) {
    post([&](Writer& json) {
      write_id(json, id);
      json.key("error").object([&] {
        json.member("code", static_cast<int>(refusal.code));
        json.member("message", refusal.what());
      });
    });
  }

  /// A notification gets no answer, so its fault goes to the editor's log.
  void log(std::string_view fault) {
    notify("window/logMessage", [&](Writer& json) { json.member("type", 1), json.member("message", fault); });
  }

  void notify(std::string_view method, const Write& parameters) {
    post([&](Writer& json) {
      json.member("method", method);
      json.key("params").object([&] { parameters(json); });
    });
  }

  /// Nothing is sent of a message whose writing throws.
  void post(const Write& members) {
    outbox_.push_back(captured([&](Output& out) {
      Writer json(out);
      json.object([&] { json.member("jsonrpc", "2.0"), members(json); });
    }));
  }

  Framer framer_;
  Workspace workspace_;
  Client client_;
  Send send_;
  std::vector<std::string> outbox_;
};

Server::Server(Configure configure, Send send)
    : session_(std::make_unique<Session>(std::move(configure), std::move(send))) {}
Server::~Server() = default;

void Server::receive(std::string_view bytes) { session_->receive(bytes); }
bool Server::has_ended() const { return session_->has_ended; }
int Server::status() const { return session_->state == Session::State::ShutDown ? 0 : 1; }

}  // namespace tigc::lsp
