#include <gmock/gmock.h>

#include "base/files.h"
#include "core/model_file.h"
#include "support/model_files.h"
#include "support/open_session.h"

namespace bspwalk::testing {
namespace {

namespace fs = std::filesystem;

class Cache : public ModelFileTest {
 protected:
  Model built(const std::string& source, const BuildOptions& options = {}) {
    return build_model(load_model(source, progress), options, progress);
  }
  bool has(const std::string& source, const BuildOptions& options = {}) {
    return cache.find(unread_model(source, {}), options, progress).has_value();
  }
  /// Keeps the model, and expects to lose it when `name` gets these bytes.
  void expect_to_depend(const std::string& source, const std::string& name,
                        const std::string& bytes) {
    cache.keep(built(source));
    EXPECT_TRUE(has(source)) << name;
    std::error_code is_new;
    const auto time = fs::last_write_time(folder / name, is_new);
    folder.write(name, bytes);
    if (!is_new) fs::last_write_time(folder / name, time);
    EXPECT_FALSE(has(source)) << name;
  }
  std::vector<fs::path> entries() const { return {fs::directory_iterator(cache.folder), {}}; }

  Progress progress;
  BuildCache cache{folder / "cache", 1 << 20, 0};
  std::string model = write_cards(folder);
};

TEST_F(Cache, GivesBackWhatWasBuiltWithTheSameOptions) {
  EXPECT_FALSE(has(model));
  const Model original = built(model, {.seed = 2});
  cache.keep(original);
  const auto found = cache.find(unread_model(model, {}), {.seed = 2, .threads = 1}, progress);
  ASSERT_TRUE(found);
  EXPECT_TRUE(found->tree.mesh == original.tree.mesh);
  EXPECT_EQ(found->source, model);
  EXPECT_TRUE(found->files == original.files);
  EXPECT_FALSE(has(model));
  EXPECT_FALSE(has(model, {"first", 2}));
  EXPECT_FALSE(has(model, {.seed = 2, .max_fragments = 1}));
  EXPECT_FALSE(cache.find(unread_model(model, {model}), {.seed = 2}, progress));
}

TEST_F(Cache, DependsOnTheContentsOfEachFileThatWasReadOrMissed) {
  expect_to_depend(model, "cards.obj", std::string(cards).replace(cards.find("v 5"), 3, "v 6"));
  expect_to_depend(model, "cards.mtl", "newmtl red\nmap_Kd maps/red.pgm\n");
  expect_to_depend(model, "RED.PGM", "P5 1 1 255\na");
  expect_to_depend(model, "RED.PGM", "P5 1 1 255\nb");
  expect_to_depend(model, "maps/red.pgm", "P5 1 1 255\nc");
}

TEST_F(Cache, DependsOnFilesThatAnotherProcessRead) {
  const auto corners = [](float x) {
    return packed(std::endian::little, 0.F, 0.F, 0.F, x, 0.F, 0.F, 0.F, 1.F, 0.F);
  };
  folder.write("data/points.bin", corners(1));
  const std::string gltf = folder.write("a.gltf", R"({"asset": {"version": "2.0"},
    "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
    "bufferViews": [{"buffer": 0, "byteLength": 36}],
    "buffers": [{"uri": "data/points.bin", "byteLength": 36}]})");
  expect_to_depend(gltf, "data/points.bin", corners(2));

  const std::string ac = folder.write(
      "a.ac",
      "AC3Db\nOBJECT poly\ntexture \"skin.pgm\"\nnumvert 3\n0 0 0\n1 0 0\n0 1 0\nnumsurf 1\n"
      "SURF 0x0\nrefs 3\n0 0 0\n1 1 0\n2 0 1\nkids 0\n");
  expect_to_depend(ac, "skin.pgm", "P5 1 1 255\na");
}

TEST_F(Cache, ServesForAnArchiveAndForACopyOfTheFolder) {
  const std::string zip = folder.write("a.zip", zipped({{"cards.obj", std::string(cards)},
                                                        {"cards.mtl", std::string(card_colors)}}));
  cache.keep(built(zip));
  EXPECT_TRUE(has(zip));

  cache.keep(built(model));
  const std::string copy = folder.write("copy/cards.obj", cards);
  EXPECT_FALSE(has(copy));
  folder.write("copy/cards.mtl", card_colors);
  EXPECT_TRUE(has(copy));
}

TEST_F(Cache, KeepsNothingQuickOrTooLargeOrChangedSinceItWasRead) {
  BuildCache{cache.folder, 1 << 20, 1e6}.keep(built(model));
  BuildCache{cache.folder, 1000, 0}.keep(built(model));
  folder.write("cards.mtl", "newmtl red\nmap_Kd red.pgm\n");
  const Model before = built(model);
  folder.write("red.pgm", "P5 1 1 255\na");
  cache.keep(before);
  EXPECT_FALSE(fs::exists(cache.folder));
}

TEST_F(Cache, ADamagedEntryIsPassedOverAndReplaced) {
  cache.keep(built(model));
  fs::resize_file(entries().at(0), 2000);
  EXPECT_FALSE(has(model));
  cache.keep(built(model));
  EXPECT_TRUE(has(model));
  EXPECT_EQ(entries().size(), 1);
}

TEST_F(Cache, AFolderThatCannotBeMadeIsNoError) {
  cache.folder = fs::path(model) / "cache";
  cache.keep(built(model));
  EXPECT_FALSE(has(model));
}

TEST_F(Cache, WhatWasUsedLongestAgoMakesRoom) {
  for (const std::uint64_t seed : {1, 2}) {
    cache.keep(built(model, {"first", seed}));
    for (const fs::path& entry : entries())
      fs::last_write_time(entry, fs::last_write_time(entry) - std::chrono::hours(1));
  }
  cache.most_bytes = fs::file_size(entries().at(0)) * 5 / 2;
  const std::string draft = folder.write("cache/.bspwalk-0.part", "left by a killed program");
  fs::last_write_time(draft, fs::last_write_time(draft) - std::chrono::hours(2));
  EXPECT_TRUE(has(model, {"first", 1}));
  cache.keep(built(model, {"first", 3}));
  EXPECT_EQ(entries().size(), 2);
  EXPECT_TRUE(has(model, {"first", 1}));
  EXPECT_TRUE(has(model, {"first", 3}));
}

class Saving : public OpenSession {
 protected:
  std::string save(const BuildOptions& options) {
    Progress progress;
    const Model model = build_model(load_model(folder / "cards.obj", progress), options, progress);
    write_file(folder / "a.bspw",
               [&](const PutBytes& put) { write_model(put, model, notes_on(model)); });
    return folder / "a.bspw";
  }
};

TEST_F(Saving, ASessionFillsTheCacheForTheNext) {
  const BuildCache cache{folder / "cache", 1 << 20, 0};
  for (const char* splitter : {"default", "first"}) {
    Session earlier({800, 600});
    earlier.use_cache(cache);
    earlier.start({.model = request.model, .settings = {.build = {splitter}}});
    while (!earlier.update()) continue;
    EXPECT_FALSE(earlier.model().is_tree_read);
  }
  session.use_cache(cache);
  start();
  EXPECT_TRUE(session.model().is_tree_read);
  const auto scene = session.model().scene;
  session.edit([](Settings& settings) { settings.build.splitter = "first"; });
  settle();
  EXPECT_TRUE(session.model().is_tree_read);
  EXPECT_EQ(session.model().built_with.splitter, "first");
  EXPECT_EQ(session.model().scene, scene);
}

TEST_F(Saving, AFilesOptionsAreShownAndNotPassedOn) {
  request.model = save({"h6"});
  start();
  EXPECT_EQ(session.settings().build.splitter, "h6");
  save({"first"});
  session.reload();
  settle();
  EXPECT_TRUE(session.model().is_tree_read);
  EXPECT_EQ(session.settings().build.splitter, "first");
  session.open("scene:cycle");
  settle();
  EXPECT_EQ(session.model().built_with.splitter, "default");
  EXPECT_EQ(session.settings().build.splitter, "default");
}

TEST_F(Saving, ASplitterThatTheUserChoosesOutlastsAReload) {
  request.model = save({});
  start();
  session.edit([](Settings& settings) { settings.build.splitter = "h6"; });
  settle();
  session.reload();
  settle();
  EXPECT_FALSE(session.model().is_tree_read);
  EXPECT_EQ(session.model().built_with.splitter, "h6");
}

}  // namespace
}  // namespace bspwalk::testing
