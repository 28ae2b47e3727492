#include "driver/loader.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "dialect/library.hpp"
#include "source/decode.hpp"
#include "source/limits.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

std::string display_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

std::optional<Bytes> Loader::read(const std::string& path, std::optional<Span> place) {
  if (substitute_ && identify_file(substitute_->first) == identify_file(path)) {
    return Bytes(substitute_->second.begin(), substitute_->second.end());
  }
  if (const std::string_view* open = buffer_of(path)) {
    return accept(path, place, {}, {open->begin(), open->end()});
  }
  Bytes saved;
  const std::error_code error = read_bytes(path, limits::source_bytes - bytes_read_, saved);
  return accept(path, place, error, std::move(saved));
}

const std::string_view* Loader::buffer_of(const std::string& path) const {
  if (settings_.buffers.empty()) return nullptr;
  const auto found = settings_.buffers.find(absolute_path(path));
  return found == settings_.buffers.end() ? nullptr : &found->second;
}

std::optional<Bytes> Loader::take(const std::string& name, std::string_view saved) {
  if (saved.size() <= limits::source_bytes) {
    return accept(name, std::nullopt, {}, {saved.begin(), saved.end()});
  }
  return accept(name, std::nullopt, std::make_error_code(std::errc::file_too_large), {});
}

std::optional<Bytes> Loader::accept(const std::string& path, std::optional<Span> place, std::error_code error,
                                    Bytes saved) {
  if (!error) {
    bytes_read_ += saved.size();
    const Decoding decoding{settings_.encoding, compilation_.dialect.lf_cr_line_end};
    if (!decoding.encoding.empty() && is_misread(saved, decoding)) {
      misread_files_.push_back(display_name(path));
    }
    return decode(std::move(saved), decoding);
  }
  const Span span = place ? *place : compilation_.sources.add(display_name(path), {}).span();
  if (error == std::errc::file_too_large) {
    compilation_.diagnostics.report(Code::SourceTooLarge, span,
                                    format("the source is larger than {} MiB", limits::source_bytes >> 20));
  } else {
    compilation_.diagnostics.report(
        Code::UnreadableFile, span,
        format("cannot read {}: {}", printable(display_name(path)), error.message()));
  }
  return std::nullopt;
}

ParseJob Loader::job_for(const SourceFile& file, FileRole role, Diagnostics& diagnostics) const {
  return {
      file, role, compilation_.dialect, compilation_.tree, diagnostics, settings_.mends, settings_.recovers};
}

void Loader::scan(const std::string& name, Bytes text) {
  compilation_.main_file = &compilation_.sources.add(name, std::move(text));
  compilation_.tokens = tokenize(job_for(*compilation_.main_file, main_role(), compilation_.diagnostics));
}

void Loader::parse_all(const std::string& name, Bytes text) {
  Tree& tree = compilation_.tree;
  Sources& sources = compilation_.sources;
  tree.reserve_for(text.size());

  const std::string library = library_source(compilation_.dialect);
  tree.preludes.push_back(
      parse_file(sources.add("<library>", {library.begin(), library.end()}), FileRole::Library).root);
  tree.first_prelude_symbol = tree.next_symbol();
  if (const std::string& own = compilation_.dialect.prelude_text; !own.empty()) {
    tree.preludes.push_back(
        parse_file(sources.add("<prelude-text>", decode({own.begin(), own.end()}, {})), FileRole::Prelude)
            .root);
  }
  for (const std::string& path : compilation_.dialect.preludes) {
    std::optional<Bytes> prelude = read(path);
    tree.preludes.push_back(
        prelude ? parse_file(sources.add(path, std::move(*prelude)), FileRole::Prelude).root : NodeId::none);
  }

  tree.first_program_symbol = tree.next_symbol();
  tree.first_program_node = tree.next_node();
  compilation_.main_file = &sources.add(name, std::move(text));
  const NodeId root = parse_file(*compilation_.main_file, main_role()).root;
  if (std::count(tree.preludes.begin(), tree.preludes.end(), NodeId::none) == 0) tree.root = root;

  if (settings_.format == Format::Tokens) {
    Diagnostics already_reported;
    compilation_.tokens = tokenize(job_for(*compilation_.main_file, main_role(), already_reported));
  }
}

ParsedFile Loader::parse_file(const SourceFile& file, FileRole role) {
  open_files_.push_back(&file);
  const ParsedFile parsed =
      parse(job_for(file, role, compilation_.diagnostics), [&](std::string_view path, Span place) {
        const ParsedFile imported = import(file, path, place);
        if (imported.root != NodeId::none || !settings_.mends) return imported;
        compilation_.first_doubt = 0;
        return ParsedFile{compilation_.tree.add(place, node::Program{}), 1};
      });
  open_files_.pop_back();
  if (parsed.first_doubt) {
    compilation_.first_doubt =
        &file == compilation_.main_file && !compilation_.first_doubt ? *parsed.first_doubt : 0;
  }
  compilation_.tree.depth = std::max<size_t>(compilation_.tree.depth, parsed.depth);
  return parsed;
}

ParsedFile Loader::import(const SourceFile& importer, std::string_view path, Span place) {
  Diagnostics& diagnostics = compilation_.diagnostics;
  if (++import_count_ > limits::imports || open_files_.size() > limits::import_depth) {
    if (diagnostics.count(Phase::Limit) > 0) return {};
    diagnostics.report(Code::TooManyImports, place,
                       format("there are more than {} imports, or they nest more than {} deep",
                              limits::imports, limits::import_depth));
    return {};
  }
  const std::optional<std::string> found = find_import(importer, path, place);
  if (!found) return {};
  const std::optional<FileIdentity> identity = identify_file(*found);
  if (std::any_of(open_files_.begin(), open_files_.end(), [&](const SourceFile* open) {
        return identity ? identify_file(open->name()) == identity
                        : buffer_of(open->name()) == buffer_of(*found);
      })) {
    diagnostics.report(Code::CyclicImport, place,
                       format("{} imports itself, directly or through other files", quoted(path)));
    return {};
  }
  std::optional<Bytes> text = read(*found, place);
  return text ? parse_file(compilation_.sources.add(*found, std::move(*text)), FileRole::Import)
              : ParsedFile{};
}

void Loader::withdraw_repeated_faults() {
  if (import_count_ < 2) return;
  const std::vector<Diagnostic>& all = compilation_.diagnostics.all();
  std::set<std::tuple<FileIdentity, uint32_t, std::string>> seen;
  for (size_t index = 0; index < all.size();) {
    const Diagnostic& each = all[index];
    const SourceFile& file = compilation_.sources.file_at(each.span.begin);
    const std::optional<FileIdentity> identity = identify_file(file.name());
    if (!identity || seen.emplace(*identity, each.span.begin - file.span().begin, each.message).second) {
      ++index;
    } else {
      compilation_.diagnostics.withdraw(index);
    }
  }
}

/// Only an ordinary file is imported, so that no program can make tigc wait on a device or a pipe.
std::optional<std::string> Loader::find_import(const SourceFile& importer, std::string_view path,
                                               Span place) {
  std::vector<std::string> folders = {folder_of(importer.name()), ""};
  folders.insert(folders.end(), settings_.import_folders.begin(), settings_.import_folders.end());
  for (const std::string& folder : folders) {
    const std::string candidate = path_in(folder.empty() && path == "-" ? "." : folder, path);
    if (candidate.find('\0') == std::string::npos &&
        (identify_file(candidate) || buffer_of(candidate) != nullptr)) {
      return candidate;
    }
  }
  compilation_.diagnostics.report(Code::MissingImport, place, format("cannot find {}", quoted(path)))
      .note(
          "an import is sought beside the importing file, then in the current folder, then in each `-I` "
          "folder");
  return std::nullopt;
}

}  // namespace tigc
