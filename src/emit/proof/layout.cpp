#include "emit/proof/layout.hpp"

#include <algorithm>
#include <array>

#include "emit/proof/ascii.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

constexpr size_t premise_gap = 3;
constexpr size_t tallest_premise = 18;
constexpr size_t most_premises = 12;

/// At most `room` cells of a text, the last three being dots if it was cut.
std::string within_cells(std::string_view text, size_t room) {
  std::string cut = shortened(text, room);
  for (size_t characters = room; cells_of(cut) > room && characters > 3;) cut = shortened(text, --characters);
  return cut;
}

ProofRequest request_for(RuleSystem rules, Notation notation, size_t width) {
  constexpr size_t least = 16;
  const size_t share = rules == RuleSystem::Translate ? 4 : 3;
  return {rules, notation, std::max(least, 3 * width / (2 * share)), std::max(least, 2 * width / share)};
}

}  // namespace

size_t cells_of(std::string_view text) {
  size_t cells = 0;
  while (!text.empty()) {
    const Character character = first_character(text);
    cells += std::max<size_t>(display_width(character.code), 1);
    text.remove_prefix(character.size);
  }
  return cells;
}

ProofLayout::ProofLayout(const Compilation& compilation, RuleSystem rules, Notation notation, size_t width)
    : notation_(notation),
      width_(width),
      proof_(prove(compilation, request_for(rules, notation, width))),
      boxes_(proof_.lines.size()),
      stands_apart_(proof_.lines.size()),
      name_width_(format("D{}", proof_.lines.size()).size()) {
  for (Abbreviation& each : proof_.legend) each = {spelled(each.name), spelled(each.meaning)};
  proof_.fault = spelled(proof_.fault);
  // Premises come after their conclusion, so going backwards meets them first.
  for (size_t index = boxes_.size(); index-- > 0;) {
    if (!proof_.lines[index].rule.empty()) measure(index);
  }
  if (!boxes_.empty()) parts_.push_back(0);
  // Each part may add more.
  for (size_t named = 0; named < parts_.size();) name_parts(parts_[named++]);
}

std::string ProofLayout::spelled(std::string_view text) const {
  return notation_ == Notation::Ascii ? in_ascii(text) : std::string(text);
}

void ProofLayout::measure(size_t index) {
  const ProofLine& line = proof_.lines[index];
  Box& box = boxes_[index];
  box.fails = line.state == ProofLine::State::Fails;
  box.label = format("{}{}", line.rule, box.fails ? " fails" : "");
  const size_t room = width_ - 1 - box.label.size();
  box.conclusion = fitted(line, room);
  box.conclusion_width = cells_of(box.conclusion);
  place(box, items_over(index, room), room);
}

/// Shortens the longest part of a line until the whole fits.
std::string ProofLayout::fitted(const ProofLine& line, size_t room) const {
  constexpr size_t shortest = 6;
  const bool holds = line.state == ProofLine::State::Holds;
  const bool is_statement = line.form == ProofLine::Form::Statement;
  std::array<std::string, 4> parts = {spelled(line.subject), spelled(line.outcome),
                                      spelled(holds ? line.term : ""), spelled(line.context)};
  auto& [subject, outcome, term, context] = parts;
  if (line.state == ProofLine::State::Unfinished ||
      (!holds && line.rule != "Claim" && line.rule != "Sort" && line.rule != "Gen")) {
    outcome = "?";
  }
  while (true) {
    const bool declares = line.form == ProofLine::Form::Declaration && outcome != "?";
    std::string text = is_statement ? subject
                                    : format("{}{}{} {} : {}", context, context.empty() ? "" : " ",
                                             spelled("⊢"), subject, declares ? "(" + outcome + ")" : outcome);
    if (!term.empty()) text += spelled(" ⇒ ") + term;
    if (!line.constraints.empty()) text += ", " + spelled(line.constraints);
    const size_t cells = cells_of(text);
    std::string& longest = *std::max_element(
        parts.begin(), parts.end(), [](const auto& a, const auto& b) { return cells_of(a) < cells_of(b); });
    const size_t own = cells_of(longest);
    if (cells <= room || own <= shortest) return within_cells(text, room);
    longest = within_cells(longest, std::max({shortest, own * 3 / 4, own - std::min(own, cells - room)}));
  }
}

/// Sets subproofs apart, the widest first, until the rest fit in one row.
std::vector<ProofLayout::Item> ProofLayout::items_over(size_t index, size_t room) {
  std::vector<Item> items;
  std::vector<Item*> subproofs;
  size_t total = 0;
  items.reserve(proof_.lines[index].premises.size());
  for (const size_t premise : proof_.lines[index].premises) {
    if (proof_.lines[premise].rule.empty()) {
      const std::string text = within_cells(spelled(proof_.lines[premise].subject), room);
      items.push_back({0, text, 0, 0, cells_of(text)});
    } else {
      subproofs.push_back(&items.emplace_back(Item{premise, "", 0, 0, boxes_[premise].width}));
    }
    total += items.back().width + premise_gap;
  }
  std::stable_sort(subproofs.begin(), subproofs.end(),
                   [](const Item* a, const Item* b) { return a->width > b->width; });
  for (Item* item : subproofs) {
    if (total <= room + premise_gap && boxes_[item->line].height <= tallest_premise &&
        subproofs.size() <= most_premises) {
      continue;
    }
    stands_apart_[item->line] = true;
    total = total + name_width_ - std::exchange(item->width, name_width_);
  }
  if (subproofs.size() <= most_premises) return items;
  // A long run of names is written as its first and last.
  std::erase_if(items, [](const Item& item) { return item.line != 0; });
  items.insert(items.begin(),
               {0, "", SIZE_MAX, 0, std::min(room, 2 * name_width_ + std::string_view(" ... ").size())});
  return items;
}

/// The bar spans the conclusions of the premises, and its own.
void ProofLayout::place(Box& box, std::vector<Item> items, size_t room) {
  size_t over = 0;
  size_t height = 0;
  for (Item& item : items) {
    const size_t end =
        box.rows.empty() ? room : box.rows.back().back().left + box.rows.back().back().width + premise_gap;
    const bool starts_row = end + item.width > room;
    item.left = starts_row ? 0 : end;
    over = std::max(over, item.left + item.width);
    height = std::max(height, item.line == 0 || stands_apart_[item.line] ? 1 : boxes_[item.line].height);
    (starts_row ? box.rows.emplace_back() : box.rows.back()).push_back(std::move(item));
  }
  size_t begin = 0;
  size_t end = over;
  if (box.rows.size() == 1) {
    const Item& first = box.rows.front().front();
    const Item& last = box.rows.front().back();
    if (first.line != 0 && !stands_apart_[first.line]) begin = boxes_[first.line].conclusion_left;
    if (last.line != 0 && !stands_apart_[last.line]) {
      end = last.left + boxes_[last.line].conclusion_left + boxes_[last.line].conclusion_width;
    }
  }
  box.bar_width = std::max(end - begin, box.conclusion_width);
  const size_t overhang = (box.bar_width - (end - begin)) / 2;
  const size_t shift = std::min(overhang - std::min(overhang, begin), room - over);
  box.bar_left = std::min(begin - std::min(begin, overhang), room - box.bar_width);
  for (std::vector<Item>& row : box.rows) {
    const size_t centring = (over - row.back().left - row.back().width) / 2;
    for (Item& item : row) item.left += shift + centring;
  }
  box.conclusion_left = box.bar_left + (box.bar_width - box.conclusion_width) / 2;
  box.width = std::max(over + shift, box.bar_left + box.bar_width + 1 + box.label.size());
  box.height = height * box.rows.size() + 2;
}

/// Numbers the parts that a tree refers to, from left to right.
void ProofLayout::name_parts(size_t index) {
  for (std::vector<Item>& row : boxes_[index].rows) {
    for (Item& item : row) {
      const size_t first = parts_.size();
      if (item.part == SIZE_MAX) {
        std::copy_if(proof_.lines[index].premises.begin(), proof_.lines[index].premises.end(),
                     std::back_inserter(parts_), [&](size_t premise) { return stands_apart_[premise]; });
        item = {0, within_cells(format("D{} ... D{}", first, parts_.size() - 1), item.width), first,
                item.left, item.width};
      } else if (item.line != 0 && stands_apart_[item.line]) {
        parts_.push_back(item.line);
        item = {0, format("D{}", first), first, item.left, item.width};
      } else if (item.line != 0) {
        name_parts(item.line);
      }
    }
  }
}

}  // namespace tigc
