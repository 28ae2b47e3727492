#include "emit/referee/terms.hpp"

#include <algorithm>
#include <cctype>

namespace tigc::referee {
namespace {

class TypeReader {
 public:
  TypeReader(std::string_view text, bool is_tiger) : rest_(text), is_tiger_(is_tiger) {}

  Type whole() {
    Type type = is_tiger_ ? signature() : infix(0);
    if (!rest_.empty()) throw Objection("no type ends with " + std::string(rest_));
    return type;
  }

 private:
  bool take(std::string_view sign) {
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }

  std::string word() {
    const size_t end = std::min(rest_.find_first_of(" (),"), rest_.size());
    if (end == 0) throw Objection("no type starts with " + std::string(rest_));
    const std::string_view taken = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return std::string(taken);
  }

  Type signature() {
    if (!take("(")) return {word()};
    Type function{"()"};
    while (!take(") -> ")) function.parts.push_back({word()}), take(", ");
    function.parts.push_back({word()});
    return function;
  }

  Type infix(size_t level) {
    static const std::vector<std::pair<std::string, std::string>> signs = {
        {" -> ", "fun"}, {" + ", "sum"}, {" * ", "pair"}};
    if (level == signs.size()) return applied();
    Type left = infix(level + 1);
    if (!take(signs[level].first)) return left;
    return {signs[level].second, {std::move(left), infix(level == 0 ? 0 : level + 1)}};
  }

  Type applied() {
    std::vector<Type> arguments;
    if (take("(")) {
      while (!take(")")) arguments.push_back(infix(0)), take(", ");
    } else {
      arguments.push_back({word()});
    }
    while (rest_.size() > 1 && rest_[0] == ' ' && std::isalpha(static_cast<unsigned char>(rest_[1])) != 0) {
      take(" ");
      arguments = {Type{word(), arguments}};
    }
    if (arguments.size() != 1) throw Objection("arguments with no constructor");
    return arguments.front();
  }

  std::string_view rest_;
  bool is_tiger_;
};

bool matches(const Type& pattern, const Type& type, const Scheme& scheme, Substitution& by) {
  if (std::ranges::count(scheme.quantified, pattern.head, &std::pair<std::string, Sort>::first) > 0) {
    return by.emplace(pattern.head, type).first->second == type;
  }
  return pattern.head == type.head &&
         std::ranges::equal(pattern.parts, type.parts,
                            [&](const Type& a, const Type& b) { return matches(a, b, scheme, by); });
}

}  // namespace

bool Type::is_variable() const {
  const bool is_numbered =
      head.size() > 1 && head[0] == 't' && head.find_first_not_of("0123456789", 1) == std::string::npos;
  return is_numbered || head[0] == '\'' || (head[0] & 0x80) != 0;
}

Type read_type(std::string_view text, bool is_tiger) { return TypeReader(text, is_tiger).whole(); }

Sort read_sort(std::string_view text) {
  const std::vector<std::string> names =
      comma_separated(text.starts_with('{') ? text.substr(1, text.size() - 2) : text);
  return {names.begin(), names.end()};
}

Scheme read_scheme(std::string_view text, bool is_tiger) {
  constexpr std::string_view forall = "∀";
  if (!text.starts_with(forall)) return {{}, read_type(text, is_tiger)};
  const auto [head, body] = halves(text.substr(forall.size()), ". ");
  Scheme scheme{{}, read_type(body, is_tiger)};
  for (std::string_view rest = head; !rest.empty();) {
    const size_t name_end = std::min(rest.find_first_of(": "), rest.size());
    const bool has_braces = rest.substr(name_end).starts_with(":{");
    const size_t end = std::min(rest.find(' ', has_braces ? rest.find('}') : 0), rest.size());
    scheme.quantified.emplace_back(
        rest.substr(0, name_end),
        end == name_end ? Sort{} : read_sort(rest.substr(name_end + 1, end - name_end - 1)));
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return scheme;
}

std::string key_of(const Type& type) {
  std::string key = type.head;
  for (const Type& part : type.parts) key += "(" + key_of(part) + ")";
  return key;
}

std::vector<std::string> comma_separated(std::string_view text) {
  std::vector<std::string> pieces;
  int depth = 0;
  size_t start = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(' || text[at] == '{') ++depth;
    if (text[at] == ')' || text[at] == '}') --depth;
    if (depth != 0 || text[at] != ',') continue;
    pieces.emplace_back(text.substr(start, at - start));
    start = at + 2;
  }
  if (start < text.size()) pieces.emplace_back(text.substr(start));
  return pieces;
}

std::pair<std::string, std::string> halves(std::string_view text, std::string_view separator) {
  const size_t at = text.find(separator);
  if (at == std::string_view::npos) throw Objection(std::string(text).append(" lacks ").append(separator));
  return {std::string(text.substr(0, at)), std::string(text.substr(at + separator.size()))};
}

void add_variables(const Type& type, std::set<std::string>& variables) {
  if (type.is_variable()) variables.insert(type.head);
  for (const Type& part : type.parts) add_variables(part, variables);
}

Type solved(const Type& type, const Substitution& substitution) {
  if (const auto bound = substitution.find(type.head); bound != substitution.end()) {
    return solved(bound->second, substitution);
  }
  Type result{type.head};
  for (const Type& part : type.parts) result.parts.push_back(solved(part, substitution));
  return result;
}

bool unify(const Type& a, const Type& b, Substitution& substitution) {
  Type left = solved(a, substitution);
  Type right = solved(b, substitution);
  if (left == right) return true;
  if (!left.is_variable()) std::swap(left, right);
  if (left.is_variable()) {
    std::set<std::string> inside;
    add_variables(right, inside);
    return !inside.contains(left.head) && substitution.emplace(left.head, right).second;
  }
  return left.head == right.head &&
         std::ranges::equal(left.parts, right.parts,
                            [&](const Type& x, const Type& y) { return unify(x, y, substitution); });
}

bool instantiates(const Scheme& scheme, const Type& type, Substitution& by) {
  return matches(scheme.body, type, scheme, by);
}

bool are_alike(const Scheme& a, const Scheme& b) {
  Substitution renaming;
  if (a.quantified.size() != b.quantified.size() || !instantiates(a, b.body, renaming)) return false;
  std::set<std::pair<std::string, Sort>> renamed;
  for (const auto& [name, sort] : a.quantified) renamed.emplace(key_of(renaming[name]), sort);
  return renamed == std::set(b.quantified.begin(), b.quantified.end());
}

}  // namespace tigc::referee
