#include "harness/grade/account.hpp"

#include <pwd.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/tool.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

/// Asking as the account itself takes in every folder on the way, and access lists too.
bool passes_test(const Account& account, const std::string& flag, const std::string& path) {
  ProcessRequest request;
  request.words = {"/bin/sh", "-c", "test \"$0\" \"$1\"", flag, absolute_path(path)};
  request.folder = "/";
  request.account = account;
  const ProcessResult result = run_process(request);
  if (result.end != ProcessResult::End::Exited) {
    throw FileError(format("cannot run anything as {}", quoted(account.name)));
  }
  return result.status == 0;
}

void copy_tree(const Account& account, const std::filesystem::path& from, const std::filesystem::path& to,
               const std::vector<std::string>& left_out) {
  namespace fs = std::filesystem;
  for (const fs::directory_entry& entry : fs::directory_iterator(from)) {
    const fs::path copy = to / entry.path().filename();
    if (std::ranges::count(left_out, entry.path().native()) > 0) continue;
    if (entry.is_symlink()) {
      fs::copy_symlink(entry, copy);
    } else if (entry.is_directory()) {
      fs::create_directory(copy);
      copy_tree(account, entry, copy, left_out);
    } else if (entry.is_regular_file()) {
      fs::copy_file(entry, copy);
      fs::last_write_time(copy, entry.last_write_time());
    } else {
      continue;
    }
    hand_over(account, copy);
  }
}

std::optional<Account> account_among(std::string entries, const std::string& name) {
  std::optional<Account> found;
  FILE* stream = fmemopen(entries.data(), entries.size(), "r");
  if (stream == nullptr) return found;
  for (const passwd* entry = nullptr; !found && (entry = fgetpwent(stream)) != nullptr;) {
    if (entry->pw_name == name) found = {name, entry->pw_uid, entry->pw_gid};
  }
  fclose(stream);
  return found;
}

/// `getpwnam` loads the system's shared libraries, which a static program cannot do safely.
std::optional<Account> look_up_account(const std::string& name) {
  if (const std::optional<ToolResult> entry = run_tool({"getent", "--", "passwd", name})) {
    return account_among(entry->out, name);
  }
  return account_among(read_file("/etc/passwd"), name);
}

}  // namespace

Account find_account(const std::string& name) {
  const std::optional<Account> account = look_up_account(name);
  if (!account) {
    throw UsageError(format("there is no user {}; most systems have `nobody`", quoted(name)));
  }
  if (account->user == 0) {
    throw UsageError("--user must name someone other than root, who can read everything");
  }
  if (geteuid() != 0) throw UsageError("only root can run a command as another user");
  return *account;
}

bool can_read(const Account& account, const std::string& path) { return passes_test(account, "-r", path); }

void require_out_of_reach(const Account& account, const std::vector<std::string>& secrets,
                          const std::vector<std::string>& results) {
  for (const std::string& path : secrets) {
    if (!can_read(account, path)) continue;
    throw UsageError(
        format("{0} can read {1}; first run `chmod go= {1}`", quoted(account.name), printable(path)));
  }
  for (const std::string& path : results) {
    std::string folder = folder_of(absolute_path(path));
    while (!path_exists(folder)) folder = folder_of(folder.substr(0, folder.size() - 1));
    if (!passes_test(account, "-w", path) && !passes_test(account, "-w", folder)) continue;
    throw UsageError(format("{} can write or replace {}; choose a place where only root can write",
                            quoted(account.name), printable(path)));
  }
}

void hand_over(const Account& account, const std::string& path) {
  if (lchown(path.c_str(), account.user, account.group) == 0) return;
  throw FileError(format("cannot give {} to {}", printable(path), quoted(account.name)));
}

void copy_for(const Account& account, const std::string& from, const std::string& to,
              const std::vector<std::string>& left_out) {
  std::vector<std::string> skipped = left_out;
  skipped.push_back(to);
  try {
    copy_tree(account, from, to, skipped);
  } catch (const std::filesystem::filesystem_error& error) {
    throw FileError(format("cannot copy {}: {}", printable(error.path1().native()), error.code().message()));
  }
  hand_over(account, to);
}

}  // namespace tigc::grading
