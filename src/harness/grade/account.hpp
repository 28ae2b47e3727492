#pragma once

#include <string>
#include <vector>

#include "harness/grade/process.hpp"

// `--user`: students' code runs as someone else, who must be kept from the answers and the results.
namespace tigc::grading {

/// Throws UsageError if there is no such user, if it is root, or if tigc is not.
Account find_account(const std::string& name);

bool can_read(const Account& account, const std::string& path);

/// Throws UsageError, with the remedy, if the account can read a secret, or write or replace a result.
void require_out_of_reach(const Account& account, const std::vector<std::string>& secrets,
                          const std::vector<std::string>& results);

/// Makes the account the owner of a file, a link or a folder. Throws FileError.
void hand_over(const Account& account, const std::string& path);

/// Copies what a folder holds into another, for the account to own. Links stay links, times are kept for
/// `make`, and the absolute paths that are `left_out` are not copied. Throws FileError.
void copy_for(const Account& account, const std::string& from, const std::string& to,
              const std::vector<std::string>& left_out);

}  // namespace tigc::grading
