#pragma once

#include <string>

#include "support/pages.hpp"

namespace tigc {

struct Decoding {
  std::string encoding;  ///< A name that iconv knows, or "" for UTF-8, UTF-16 or UTF-32. A BOM overrides it.
  bool lf_cr_is_one_line_end = false;
};

bool is_known_encoding(const std::string& name);

/// Turns a file as it was saved into UTF-8 with LF line ends, no BOM and no final Ctrl-Z.
/// Bytes that fit no character are kept, for the scanner to judge where they stand.
Bytes decode(Bytes bytes, const Decoding& decoding);

/// Whether the named encoding is unlikely to be the file's.
bool is_misread(const Bytes& saved, const Decoding& decoding);

}  // namespace tigc
