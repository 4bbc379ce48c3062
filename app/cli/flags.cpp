#include "cli/flags.h"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>

#include "base/files.h"
#include "core/wrapping.h"

namespace bspwalk::cli {
namespace {

constexpr std::size_t help_column = 30;

/// Broken at spaces, so that the help fits in 80 columns.
std::string in_help_column(const std::string& help) {
  return wrapped(help, [](std::string_view line) { return help_column + line.size() <= 80; });
}

}  // namespace

struct Flags::Parser : CLI::App {
  using CLI::App::App;
};

Flags::Flags(const std::string& command, const std::string& description, const std::string& footer)
    : parser_(std::make_unique<Parser>(description, command)) {
  parser_->footer(footer);
  parser_->set_version_flag("--version", "bspwalk " BSPWALK_VERSION, "Print the version and exit");
  parser_->option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  parser_->get_formatter()->column_width(help_column);
  parser_->get_formatter()->label("Positionals", "Arguments");
  parser_->allow_extras();  // `parse` names the first, which CLI11 would list last.
}

Flags::~Flags() = default;

void Flags::add(const std::string& name, const std::string& value_name, const std::string& help,
                const Setter& set) {
  const auto take = [name, set](const CLI::results_t& values) {
    try {
      for (const std::string& value : values) set(value);
    } catch (const UsageError& error) {
      throw UsageError(fmt::format("{}: {}", name, error.what()));
    }
    return true;
  };
  parser_->add_option(name, CLI::callback_t(take), in_help_column(help))
      ->type_name(value_name)
      ->group(group_);
}

void Flags::add_repeatable(const std::string& name, const std::string& value_name,
                           const std::string& help, const Setter& set) {
  add(name, value_name, help, set);
  parser_->get_option(name)->take_all();
}

void Flags::add_text(const std::string& name, const std::string& value_name,
                     const std::string& help, std::string& target) {
  add(name, value_name, help, [&target](const std::string& text) { target = text; });
}

void Flags::add_switch(const std::string& name, const std::string& help, bool& target) {
  parser_->add_flag(name, target, in_help_column(help))->group(group_);
}

void Flags::add_on_off(const std::string& name, const std::string& help,
                       const std::function<void(bool)>& set) {
  add_one_of(name, help, {"on", "off"}, [set](std::size_t i) { set(i == 0); });
}

void Flags::add_one_of(const std::string& name, const std::string& help,
                       const std::vector<std::string>& names,
                       const std::function<void(std::size_t)>& set) {
  const std::string list = fmt::format("{}", fmt::join(names, ", "));
  add(name, "NAME", fmt::format("{}: {}", help, list), [names, set, list](const std::string& text) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (is_name(text, names[i])) return set(i);
    }
    throw UsageError(fmt::format("'{}' is not one of {}", text, list));
  });
}

void Flags::note_any_of(std::initializer_list<const char*> names, bool& target) {
  for (const char* name : names) {
    parser_->get_option(name)->each([&target](const std::string&) { target = true; });
  }
}

bool Flags::parse(std::span<const std::string> arguments) {
  try {
    parser_->parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ArgumentMismatch& error) {
    const std::string_view message = error.what();  // "--output: 1 required FILE missing"
    if (!message.ends_with(" missing")) throw UsageError(error.what());
    throw UsageError(fmt::format("{} needs a value", message.substr(0, message.find(':'))));
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw UsageError(error.what());
    parser_->exit(error);
    return false;
  }
  for (const std::string& extra : parser_->remaining()) {
    if (extra == "--") continue;
    // A bare word is more likely the value of a switch, which takes none.
    if (other_paths_ && !extra.starts_with('-') && extra.find_first_of("./") != std::string::npos) {
      other_paths_->push_back(extra);
      continue;
    }
    throw UsageError(extra.starts_with('-')
                         ? fmt::format("{} is not a flag of '{}'", extra, parser_->get_name())
                         : fmt::format("'{}' is one argument too many", extra));
  }
  return true;
}

bool Flags::is_name(std::string_view text, std::string_view name) {
  const std::string given = ascii_lower_case(text);
  const std::string known = ascii_lower_case(name);
  return known == given || known == "+" + given;
}

std::vector<double> Flags::parse_numbers(const std::string& text, std::size_t count, double least,
                                         double most) {
  const std::vector<std::string> fields = CLI::detail::split(text, ',');
  std::vector<double> numbers;
  for (const std::string& field : fields) {
    const std::string word = CLI::detail::trim_copy(field, " +");
    double number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (error != std::errc() || end != word.data() + word.size()) break;
    if (!(number >= least && number <= most)) {
      throw UsageError(fmt::format("{} is not from {} to {}", word, least, most));
    }
    numbers.push_back(number);
  }
  if (numbers.size() == count && fields.size() == count) return numbers;
  if (count == 1) throw UsageError(fmt::format("'{}' is not a number", text));
  throw UsageError(fmt::format("'{}' is not {} numbers with commas between them", text, count));
}

std::uint64_t Flags::parse_integer(const std::string& text, std::uint64_t least,
                                   std::uint64_t most) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number < least || number > most) {
    throw UsageError(fmt::format("'{}' is not a whole number from {} to {}", text, least, most));
  }
  return number;
}

}  // namespace bspwalk::cli
