#include "core/build_cache.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "base/file_system.h"
#include "base/input_file.h"
#include "base/stopwatch.h"
#include "base/threads.h"
#include "core/model_file.h"
#include "import/find_file.h"
#include "saved/checksum.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// An entry's name stands for what is known before a model is read. This note lists the files that
/// reading it led to.
constexpr const char* searches_tag = "SRCH";
/// A cache must not be what fills a disk.
constexpr std::uintmax_t room_to_leave = std::uintmax_t{1} << 30;

std::uint64_t checksum_of_file(const fs::path& path, const Progress& progress) {
  const InputFile file(path);
  Checksum checksum;
  std::string block;
  for (std::uint64_t done = 0; done < file.size(); done += block.size()) {
    progress.throw_if_cancelled();
    block.resize(std::min<std::uint64_t>(1 << 18, file.size() - done));
    file.read(done, block);
    checksum.add(block);
  }
  return checksum.value();
}

/// Places are kept relative to this, so an entry serves for a folder that is moved or copied.
fs::path real_folder_of(const fs::path& file) {
  return fs::weakly_canonical(fs::absolute(file).parent_path());
}

std::string entry_name(const Model& model, const BuildOptions& options, const Progress& progress) {
  static const std::uint64_t program = checksum_of_file(program_file(), Progress());
  std::string key = fmt::format("{} {} {} {} {} {} {} {}", program, options.splitter, options.seed,
                                options.max_fragments, options.candidates, options.conflict_weight,
                                options.split_weight, model.recipe);
  const auto& [error, exaggeration, drape, cell_size, height_range] = model.terrain;
  const Point2 range = height_range.value_or(Point2(NAN));
  key += fmt::format(" {} {} {} {} {} {}", error.value_or(NAN), exaggeration, drape.empty(),
                     cell_size.value_or(NAN), range.x, range.y);
  std::vector<std::string> paths = model.other_files;
  if (!drape.empty()) paths.push_back(drape);
  if (model.recipe.empty()) paths.insert(paths.begin(), model.source);
  for (const fs::path path : paths) {
    const fs::path place = real_folder_of(path).lexically_relative(real_folder_of(model.source));
    key += fmt::format("\n{}/{}", (place / path.filename()).string(),
                       checksum_of_file(path, progress));
  }
  return fmt::format("{:016x}{}", Checksum().add(key).value(), saved_extension);
}

FileSearch search_now(const fs::path& folder, const std::string& reference) {
  return FileSearch::of(folder, reference, find_file(folder, reference));
}

/// Of where the file was found and what it holds; 0 if it was not.
std::uint64_t outcome_of(const FileSearch& search, const Progress& progress) {
  if (search.found.empty()) return 0;
  const std::string place = fs::path(search.found).lexically_relative(search.folder).string();
  return Checksum().add(place).value() + checksum_of_file(search.found, progress);
}

std::string note_of_searches(const Model& model) {
  const fs::path base = real_folder_of(model.source);
  saved::FieldsOut note;
  for (const FileSearch& search : model.searches) {
    note.text(fs::weakly_canonical(fs::absolute(search.folder)).lexically_relative(base).string());
    note.text(search.reference);
    note.number<std::uint64_t>(outcome_of(search, Progress()));
  }
  return note.bytes;
}

/// Makes the note's searches again for `model`. Returns whether each has the outcome that it had.
bool repeat_searches(std::string_view bytes, Model& model, const Progress& progress) {
  const fs::path base = real_folder_of(model.source);
  model.searches.clear();
  for (saved::FieldsIn note{bytes}; !note.bytes.empty();) {
    std::string folder;
    std::string reference;
    std::uint64_t outcome = 0;
    note.text(folder);
    note.text(reference);
    note.number<std::uint64_t>(outcome);
    const FileSearch search = search_now((base / folder).lexically_normal(), reference);
    if (outcome_of(search, progress) != outcome) return false;
    model.searches.insert(search);
  }
  return true;
}

/// A .bspw file is its own cache, and a plan's file is not watched.
bool can_be_cached(const Model& model) {
  return is_imported(model.source) || recipe_of(model.source);
}

}  // namespace

bool is_current(const Model& model) {
  return std::ranges::all_of(model.files,
                             [](const SourceFile& file) { return file.now() == file; }) &&
         std::ranges::all_of(model.searches, [](const FileSearch& search) {
           return search_now(search.folder, search.reference) == search;
         });
}

std::optional<Model> BuildCache::find(Model unread, const BuildOptions& options,
                                      Progress& progress) const {
  std::error_code error;
  if (!can_be_cached(unread) || fs::is_empty(folder, error) || error) return std::nullopt;
  const Stopwatch stopwatch;
  try {
    progress.begin("Looking in the cache");
    const fs::path entry = folder / entry_name(unread, options, progress);
    const auto is_wanted = [&](const saved::SectionReader& file) {
      return repeat_searches(file.contents(file.get(searches_tag)), unread, progress);
    };
    bool is_read = false;
    with_threads(options.threads,
                 [&] { is_read = read_model_file(entry, unread, progress, is_wanted); });
    if (!is_read) return std::nullopt;
    fs::last_write_time(entry, fs::file_time_type::clock::now(), error);
  } catch (const Cancelled&) {
    throw;
  } catch (const std::exception&) {
    return std::nullopt;  // The new build will take the place of a damaged entry.
  }
  unread.built_with = options;
  unread.load_seconds = stopwatch.seconds();
  return unread;
}

void BuildCache::keep(const Model& model) const {
  if (model.is_tree_read || !can_be_cached(model)) return;
  if (model.load_seconds + model.build_seconds < least_seconds) return;
  try {
    const fs::path entry = folder / entry_name(model, model.built_with, Progress());
    SavedNotes notes = notes_on(model);
    notes[searches_tag] = note_of_searches(model);
    // Asked after the checksums were taken, so that they are of what was read.
    if (!is_current(model)) return;
    std::uintmax_t bytes = 0;
    write_model([&](std::string_view piece) { bytes += piece.size(); }, model, notes);
    if (bytes > most_bytes) return;
    if (fs::create_directories(folder)) fs::permissions(folder, fs::perms::owner_all);
    fs::remove(entry);
    shrink_to(most_bytes - bytes);
    if (fs::space(folder).available < bytes + room_to_leave) return;
    write_file(entry, [&](const PutBytes& put) { write_model(put, model, notes); });
    shrink_to(most_bytes);  // Another window may have added one too.
  } catch (const std::exception&) {
    return;  // The model will be built again.
  }
}

void BuildCache::shrink_to(std::uintmax_t bytes) const {
  std::vector<std::pair<fs::file_time_type, fs::path>> entries;
  const auto abandoned = fs::file_time_type::clock::now() - std::chrono::hours(1);
  std::error_code error;
  std::error_code ignored;
  for (fs::directory_iterator item(folder, error), end; !error && item != end;
       item.increment(error)) {
    const auto used = item->last_write_time(ignored);
    if (!item->is_regular_file(ignored)) continue;
    if (is_saved_file(item->path())) entries.emplace_back(used, item->path());
    if (extension_of(item->path()) == draft_extension && used < abandoned)
      fs::remove(item->path(), ignored);
  }
  std::ranges::sort(entries, std::greater());
  std::uintmax_t total = 0;
  for (const auto& [used, path] : entries) {
    const std::uintmax_t size = fs::file_size(path, error);
    if (!error && (total += size) > bytes) fs::remove(path, ignored);
  }
}

}  // namespace bspwalk
