#include <gmock/gmock.h>

#include "support/program.h"
#include "support/shared_folder.h"

namespace bspwalk::testing {
namespace {

/// The parameter is a folder, or "folder/word" for its cases whose kind has that word.
class Cases : public SharedFolderTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(Cases, AreAllRight) {
  const std::string_view name = GetParam();
  const std::size_t slash = std::min(name.find('/'), name.size());
  const Outcome outcome = run_command({shared("cases/check"), program_path(),
                                       shared("cases/" + std::string(name.substr(0, slash))),
                                       std::string(name.substr(std::min(slash + 1, name.size())))});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Shared, Cases,
                         ::testing::Values("cad", "formats", "ifc", "ifc-real", "sites/plan-off",
                                           "sites/unit", "sites/stray", "sites/tour",
                                           "sites/orthographic", "sites/split", "sites/framing",
                                           "sites/slanted", "sites/texture"));

}  // namespace
}  // namespace bspwalk::testing
