#include <fmt/core.h>
#include <gmock/gmock.h>

#include <fstream>
#include <set>

#include "gl/shader_sources.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

/// Khronos's reference compiler. If it `links`, the sources are one program.
Outcome validate(const std::vector<gl::ShaderSources>& programs, bool links) {
  const TemporaryFolder folder;
  std::vector<std::string> command{"glslangValidator"};
  if (links) command.emplace_back("-l");
  std::set<std::string> seen;
  for (const auto& [vertex, fragment] : programs) {
    for (const auto& [source, stage] : {std::pair(vertex, "vert"), std::pair(fragment, "frag")}) {
      if (!seen.insert(source).second) continue;
      command.push_back(folder / fmt::format("{}.{}", seen.size(), stage));
      std::ofstream(command.back()) << source;
    }
  }
  return run_command(command);
}

std::vector<gl::ShaderSources> every_program() {
  std::vector<gl::ShaderSources> programs;
  for (const auto& shading : shadings) {
    for (const int arrays : {0, 1, 3}) {
      for (int bits = 0; bits < 64; ++bits) {
        const auto bit = [&](int place) { return (bits >> place & 1) != 0; };
        programs.push_back(gl::surface_sources({shading.value, bit(0), bit(1), bit(2), bit(3)},
                                               {arrays, bit(4), bit(5)}));
      }
    }
  }
  for (const gl::LightSources& light : std::vector<gl::LightSources>{
           {}, {8}, {15, true}, {0, true}, {.traced = true}, {1, false, true}}) {
    for (const Shading shading : {Shading::smooth, Shading::flat, Shading::sunlit}) {
      for (const bool all : {false, true}) {
        programs.push_back(gl::surface_sources(
            {shading, all, false, all, all, false, all, all ? 4 : 1, light}, {1, all, all}));
      }
    }
    for (const int samples : {1, 4})
      programs.push_back(gl::compose_sources({samples, false, true, light}));
  }
  for (const bool masks : {false, true}) {
    programs.push_back(
        gl::surface_sources({.discards_holes = masks, .casts_shadows = true}, {1, masks, masks}));
  }
  for (const int samples : {1, 2, 4}) {
    for (const bool counts_layers : {false, true}) {
      programs.push_back(gl::compose_sources({samples, counts_layers}));
    }
  }
  return programs;
}

TEST(Shaders, EveryVariantIsGlsl330) {
  const std::vector<gl::ShaderSources> programs = every_program();
  const Outcome outcome = validate(programs, false);
  EXPECT_EQ(outcome.status, 0) << outcome.out.substr(0, 4000) << outcome.err;
  for (const auto& [vertex, fragment] : programs) {
    const std::string all = vertex + fragment;
    ASSERT_EQ(all.find_first_of("\\'\"`@$"), std::string::npos) << "outside its character set";
    ASSERT_TRUE(std::ranges::all_of(all, [](unsigned char byte) { return byte < 0x7F; }));
  }
}

TEST(Shaders, EveryVariantThatReadsNoSamplesIsGlslEs300) {
  std::vector<gl::ShaderSources> programs;
  for (const gl::ShaderSources& program : every_program()) {
    if (program.fragment.find("#define SAMPLES ") == program.fragment.find("#define SAMPLES 1"))
      programs.push_back(gl::for_webgl(program));
  }
  const Outcome outcome = validate(programs, false);
  EXPECT_EQ(outcome.status, 0) << outcome.out.substr(0, 4000) << outcome.err;
}

TEST(Shaders, TheStagesLink) {
  for (const gl::ShaderSources& program :
       {gl::surface_sources({}, {}), gl::surface_sources({.edges = true}, {2, true, true}),
        gl::surface_sources({.writes_ranks = true}, {}),
        gl::surface_sources({.light = {15, true}}, {}),
        gl::compose_sources({4, false, true, {15, true}})}) {
    const Outcome outcome = validate({program}, true);
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  }
}

TEST(Shaders, TheValidatorRefusesAContinuedLine) {
  gl::ShaderSources program = gl::compose_sources({});
  program.fragment += "#define TWO \\\n2\n";
  EXPECT_THAT(validate({program}, false).out, ::testing::HasSubstr("line continuation"));
}

}  // namespace
}  // namespace bspwalk::testing
