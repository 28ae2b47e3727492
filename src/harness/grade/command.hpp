#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tigc::grading {

using Words = std::vector<std::string>;

/// Splits a command for which no shell is started. Throws UsageError if it is empty or seems to need one.
Words words_of(const std::string& command, std::string_view option);

/// The command as it must be written to run elsewhere: each word that names something in the student's
/// `folder` becomes an absolute path, unless `elsewhere` has something of that name too.
Words anchored(Words words, const std::string& folder, const std::string& elsewhere = "");

}  // namespace tigc::grading
