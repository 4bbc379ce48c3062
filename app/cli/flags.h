#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"
#include "base/named.h"

namespace bspwalk::cli {

/// One command's flags. CLI11 is slow to compile, so it stays behind this.
class Flags {
 public:
  /// Takes a flag's value, or throws UsageError to say what is wrong with it.
  using Setter = std::function<void(const std::string&)>;

  Flags(const std::string& command, const std::string& description, const std::string& footer);
  ~Flags();

  /// The heading in the help for the flags that follow.
  void group(std::string heading) { group_ = std::move(heading); }
  /// A name with no dashes is a positional argument.
  void add(const std::string& name, const std::string& value_name, const std::string& help,
           const Setter& set);
  /// `set` is called for each time that the flag is given.
  void add_repeatable(const std::string& name, const std::string& value_name,
                      const std::string& help, const Setter& set);
  void add_text(const std::string& name, const std::string& value_name, const std::string& help,
                std::string& target);
  /// Takes the paths that follow the last positional argument.
  void add_other_paths(std::vector<std::string>& target) { other_paths_ = &target; }
  void add_switch(const std::string& name, const std::string& help, bool& target);
  void add_on_off(const std::string& name, const std::string& help,
                  const std::function<void(bool)>& set);
  void add_on_off(const std::string& name, const std::string& help, bool& target) {
    add_on_off(name, help, [&target](bool on) { target = on; });
  }

  template <class Target>
  void add_integer(const std::string& name, const std::string& help, Target& target,
                   std::uint64_t least, std::uint64_t most) {
    add(name, "N", help, [&target, least, most](const std::string& text) {
      target = static_cast<Target>(parse_integer(text, least, most));
    });
  }

  template <class Target>
  void add_number(const std::string& name, const std::string& help, Target& target, double least,
                  double most) {
    add(name, "X", help, [&target, least, most](const std::string& text) {
      target = parse_numbers(text, 1, least, most)[0];
    });
  }

  /// `table` is a range of rows with a `name`; `set` gets the chosen row.
  template <class Table, class Set>
  void add_choice_of(const std::string& name, const std::string& help, const Table& table,
                     Set set) {
    std::vector<std::string> names;
    names.reserve(std::size(table));
    for (const auto& row : table) names.emplace_back(row.name);
    add_one_of(name, help, names, [table, set](std::size_t i) { set(table[i]); });
  }

  template <class Table, class Target>
  void add_choice(const std::string& name, const std::string& help, const Table& table,
                  Target& target) {
    add_choice_of(name, help, table, [&target](const auto& row) { target = row.value; });
  }

  /// `target` becomes true if any of these flags is given.
  void note_any_of(std::initializer_list<const char*> names, bool& target);

  /// False if it printed the help or the version instead. Throws UsageError.
  bool parse(std::span<const std::string> arguments);

  /// In any letter case, and with or without the plus of an axis.
  static bool is_name(std::string_view text, std::string_view name);
  /// `count` numbers with commas between them, whatever the locale.
  static std::vector<double> parse_numbers(const std::string& text, std::size_t count, double least,
                                           double most);
  static std::uint64_t parse_integer(const std::string& text, std::uint64_t least,
                                     std::uint64_t most);

 private:
  void add_one_of(const std::string& name, const std::string& help,
                  const std::vector<std::string>& names,
                  const std::function<void(std::size_t)>& set);

  struct Parser;
  std::unique_ptr<Parser> parser_;
  std::string group_ = "Options";
  std::vector<std::string>* other_paths_ = nullptr;
};

}  // namespace bspwalk::cli
