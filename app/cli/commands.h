#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "cli/flags.h"
#include "core/model.h"
#include "core/settings.h"
#include "visibility/sorter.h"

namespace bspwalk::cli {

using Arguments = std::span<const std::string>;

// Each command adds its flags, parses its arguments and does its job, or throws Error.
void open_window(Flags& flags, Arguments arguments);
void fly(Flags& flags, Arguments arguments);
void learn(Flags& flags, Arguments arguments);
void worksheet(Flags& flags, Arguments arguments);
void build(Flags& flags, Arguments arguments);
void publish(Flags& flags, Arguments arguments);
void bench(Flags& flags, Arguments arguments);
void objects(Flags& flags, Arguments arguments);
void views(Flags& flags, Arguments arguments);
void draw_lines(Flags& flags, Arguments arguments);
void render(Flags& flags, Arguments arguments);
void sort(Flags& flags, Arguments arguments);
void stats(Flags& flags, Arguments arguments);
void tree(Flags& flags, Arguments arguments);
void trace(Flags& flags, Arguments arguments);
void compare(Flags& flags, Arguments arguments);
void scenes(Flags& flags, Arguments arguments);
void doctor(Flags& flags, Arguments arguments);

/// Loads the request's model, with its warnings on standard error. No tree is built.
/// The view that the request names becomes part of its flags.
Model load(Request& request);

enum class Use : std::uint8_t { viewing, tree_alone };

/// Also gives it a tree, and folds --dolls-house into the request.
std::shared_ptr<const Model> load_and_build(Request& request, Use use = Use::viewing);

/// Sorts all of the model for the request's camera and cutaway, with nothing culled.
const DrawList& sort_all(Sorter& sorter, const Model& model, const Request& request,
                         Inspection* inspection = nullptr);

/// Writes to standard output. Throws FileError if that fails.
void print(std::string_view text);

/// Throws, before any long work, if `path` has none of `extensions`, is in no folder or is
/// read-only.
void check_output(const char* flag, const std::string& path,
                  std::initializer_list<std::string_view> extensions);

}  // namespace bspwalk::cli
