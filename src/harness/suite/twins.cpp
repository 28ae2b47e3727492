#include "harness/suite/twins.hpp"

#include <algorithm>
#include <map>

#include "harness/gen/random.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::suite {
namespace {

constexpr std::string_view fork_start = "«";
constexpr std::string_view fork_middle = "¦";
constexpr std::string_view fork_end = "»";

/// No word holds a keyword or a library function's name, so that no name can trip a careless scanner.
std::string_view words_for(char placeholder) {
  const auto is_among = [&](std::string_view letters) { return letters.find(placeholder) != letters.npos; };
  if (is_among("fghm")) return "apply build climb draw grab jump mix pick scale step visit walk";
  if (is_among("tuvw")) return "box cell crate deck grid heap item pack page queue rack slab";
  if (is_among("xyz")) return "key back mark next part rear side tag color value";
  return "age cash depth gap height level mass pace rank speed tally width year";
}

/// Fills in the placeholders of one check.
class Filler {
 public:
  Filler(gen::Random& random, std::vector<std::string> taken, std::string_view file)
      : random_(random), taken_(std::move(taken)), file_(file) {}

  std::string filled(std::string_view text) {
    std::string result;
    for (size_t at = text.find('$'); at != std::string_view::npos; at = text.find('$')) {
      const size_t size = text[at + 1] == '(' ? text.find(')', at) - at : 1;
      result.append(text.substr(0, at)).append(value_of(text.substr(at + 1, size)));
      text.remove_prefix(at + 1 + size);
    }
    return result.append(text);
  }

 private:
  std::string value_of(std::string_view placeholder) {
    constexpr std::array strings = {"ab", "sun", "red", "oak", "May", "sea", "up", "cup"};
    if (placeholder == "n") return std::to_string(random_.between(1, 9));
    if (placeholder == "s") return format("\"{}\"", random_.pick(strings));
    if (placeholder == "(file)") return std::string(file_);
    if (placeholder.starts_with('(')) {
      return {static_cast<char>(std::stoi(std::string(placeholder.substr(1))))};
    }
    const char letter = static_cast<char>(std::tolower(placeholder.front()));
    std::string name = name_for(letter);
    if (letter != placeholder.front()) name.front() = static_cast<char>(std::toupper(name.front()));
    return name;
  }

  const std::string& name_for(char letter) {
    std::string& name = names_[letter];
    if (!name.empty()) return name;
    const std::vector<std::string_view> words = split(words_for(letter), ' ');
    // A prelude might declare every word, so after many tries a letter is added.
    for (size_t tries = 0; name.empty() || std::ranges::count(taken_, name) > 0; ++tries) {
      name = std::string(random_.pick(words)).append(tries / 100, 'z');
    }
    taken_.push_back(name);
    return name;
  }

  gen::Random& random_;
  std::vector<std::string> taken_;
  std::string_view file_;
  std::map<char, std::string> names_;
};

size_t count_forks(std::string_view text) {
  return (text.size() - replaced(text, fork_start, "").size()) / fork_start.size();
}

/// The text with the valid side of each fork, but for the one numbered `faulty`.
std::string with_sides_chosen(std::string_view text, std::optional<size_t> faulty) {
  const auto take_until = [&](std::string_view mark) {
    const std::string_view part = text.substr(0, text.find(mark));
    text.remove_prefix(std::min(part.size() + mark.size(), text.size()));
    return part;
  };
  std::string result;
  for (size_t fork = 0; !text.empty(); ++fork) {
    result += take_until(fork_start);
    const std::string_view valid_side = take_until(fork_middle);
    const std::string_view faulty_side = take_until(fork_end);
    result += fork == faulty ? faulty_side : valid_side;
  }
  return result;
}

/// Each later line of the text is indented as the line of the hole is.
std::string in_context(std::string_view context, std::string_view text) {
  constexpr std::string_view hole = "$(hole)";
  const std::string_view line = context.substr(context.rfind('\n', context.find(hole)) + 1);
  const std::string indent(line.find_first_not_of(' '), ' ');
  return replaced(context, hole, replaced(text, "\n", "\n" + indent));
}

/// The texts of the contexts that take a shape, in an order that the seed chooses.
std::vector<std::string_view> contexts_for(Shape shape, const std::vector<Template>& contexts,
                                           gen::Random& random) {
  std::vector<std::string_view> fitting;
  for (const Template& context : contexts) {
    if (context.shape != shape) continue;
    fitting.push_back(context.text);
    std::swap(fitting.back(), fitting[random.below(fitting.size())]);
  }
  return fitting;
}

Twins draw_check(const Template& source, size_t fork, std::string_view context,
                 const std::vector<std::string>& taken, gen::Random& random) {
  Twins twins;
  twins.imported_name = format("{:08x}.tih", random.below(UINT32_MAX));
  Filler filler(random, taken, twins.imported_name);
  const std::string text = filler.filled(in_context(context, source.text));
  twins.imported = filler.filled(source.imported);
  twins.valid = with_sides_chosen(text, std::nullopt);
  twins.faulty = with_sides_chosen(text, fork);

  // Both are padded, or the padding would tell which was the shorter.
  constexpr size_t most_padding = 40;
  const size_t size = std::max(twins.valid.size(), twins.faulty.size()) + random.between(1, most_padding);
  for (std::string* program : {&twins.valid, &twins.faulty}) {
    program->append(size - program->size(), ' ').append(source.shape == Shape::Unended ? "" : "\n");
  }
  return twins;
}

}  // namespace

std::vector<Twins> draw_twins(const Rule& rule, const std::vector<Template>& contexts,
                              const std::vector<std::string>& taken, uint64_t seed) {
  constexpr size_t fewest_checks = 2;
  gen::Random random(seed, fingerprint(rule.name));
  std::map<Shape, std::vector<std::string_view>> places;
  for (const Shape shape : {Shape::Int, Shape::Unit, Shape::Alone, Shape::Unended}) {
    places[shape] = contexts_for(shape, contexts, random);
  }
  std::vector<Twins> checks;
  for (size_t round = 0; round < fewest_checks && checks.size() < fewest_checks; ++round) {
    for (const Template& source : rule.templates) {
      const std::vector<std::string_view>& fitting = places[source.shape];
      for (size_t fork = 0; fork < count_forks(source.text); ++fork) {
        checks.push_back(draw_check(source, fork, fitting[checks.size() % fitting.size()], taken, random));
      }
    }
  }
  return checks;
}

uint64_t fingerprint(std::string_view text) {
  constexpr uint64_t fnv_basis = 14695981039346656037U;
  constexpr uint64_t fnv_prime = 1099511628211U;
  uint64_t hash = fnv_basis;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * fnv_prime;
  return hash;
}

}  // namespace tigc::suite
