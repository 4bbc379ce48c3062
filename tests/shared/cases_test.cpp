#include <gmock/gmock.h>

#include "support/program.h"
#include "support/shared_folder.h"

namespace bspwalk::testing {
namespace {

/// The parameter is a folder of them.
class Cases : public SharedFolderTest, public ::testing::WithParamInterface<std::string> {};

TEST_P(Cases, AreAllRight) {
  const Outcome outcome =
      run_command({shared("cases/check"), program_path(), shared("cases/" + GetParam())});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Shared, Cases,
                         ::testing::Values("cad", "formats", "ifc", "ifc-real", "light", "scenery",
                                           "sections", "sites", "terrain"));

}  // namespace
}  // namespace bspwalk::testing
