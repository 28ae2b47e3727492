#pragma once

#include <optional>
#include <string>
#include <vector>

#include "driver/compiler.hpp"
#include "support/files.hpp"

namespace tigc {

/// Brings a program's files into its Compilation: the library, the preludes, the program and its imports.
class Loader {
 public:
  Loader(Compilation& compilation, const Settings& settings)
      : compilation_(compilation), settings_(settings) {}

  /// Reads and decodes a file, or reports why it cannot: at `place`, or else under the file's own name.
  std::optional<Bytes> read(const std::string& path, std::optional<Span> place = std::nullopt);
  /// The same for a file that is already in memory.
  std::optional<Bytes> take(const std::string& name, std::string_view saved);

  /// Scans the program alone.
  void scan(const std::string& name, Bytes text);
  /// Parses everything. The tree gets a root only if every file parsed.
  void parse_all(const std::string& name, Bytes text);

  /// Has `text` read in place of the decoded file of this name.
  void substitute(const std::string& name, std::string_view text) { substitute_.emplace(name, text); }

  /// A file that is imported twice is checked twice, and has each of its faults once.
  void withdraw_repeated_faults();
  /// The files that `--encoding` seems to have turned into nonsense.
  const std::vector<std::string>& misread_files() const { return misread_files_; }

 private:
  const std::string_view* buffer_of(const std::string& path) const;
  std::optional<Bytes> accept(const std::string& path, std::optional<Span> place, std::error_code error,
                              Bytes saved);
  ParsedFile parse_file(const SourceFile& file, FileRole role);
  ParsedFile import(const SourceFile& importer, std::string_view path, Span place);
  std::optional<std::string> find_import(const SourceFile& importer, std::string_view path, Span place);
  FileRole main_role() const { return settings_.is_judgement ? FileRole::Judgement : FileRole::Program; }
  ParseJob job_for(const SourceFile& file, FileRole role, Diagnostics& diagnostics) const;

  Compilation& compilation_;
  const Settings& settings_;
  size_t bytes_read_ = 0;
  size_t import_count_ = 0;
  std::optional<std::pair<std::string, std::string_view>> substitute_;
  std::vector<std::string> misread_files_;
  std::vector<const SourceFile*> open_files_;  ///< Each imports the next.
};

/// How diagnostics call a file.
std::string display_name(const std::string& path);

}  // namespace tigc
