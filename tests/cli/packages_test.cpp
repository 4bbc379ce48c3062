// scripts/packages.sh on other distributions, as a few scripts on the path play them.

#include <gmock/gmock.h>

#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class OtherDistribution : public ::testing::Test {
 protected:
  void add_tool(const std::string& name, const std::string& script) {
    std::filesystem::permissions(folder.write(name, "#!/bin/sh\n" + script + "\n"),
                                 std::filesystem::perms::owner_all);
  }
  void add_apt(const std::string& apt_get) {
    std::filesystem::create_symlink("/usr/bin/env", folder / "env");
    add_tool("sudo", "exec \"$@\"");
    add_tool("dpkg-query", "exit 1");
    add_tool("apt-cache", R"(for name; do
      [ "$name" = libimgui-dev ] || printf '%s:\n  Installed: (none)\n  Candidate: 1\n' "$name"
    done)");
    add_tool("apt-get", apt_get);
  }
  Outcome install() {
    return run_command({"env", "PATH=" + folder.path().string(), "/bin/bash",
                        std::string(BSPWALK_TESTS) + "/../scripts/packages.sh", "build"});
  }

  TemporaryFolder folder;
};

TEST_F(OtherDistribution, WithNoAptIsToldWhatItNeeds) {
  const Outcome outcome = install();
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("libglfw3-dev"));
}

TEST_F(OtherDistribution, GetsThePackagesThatItHasAndIsToldOfTheRest) {
  add_apt("echo \"$@\" >>'" + folder / "calls" + "'");
  const Outcome outcome = install();
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(folder.read("calls"), HasSubstr("libglfw3-dev"));
  EXPECT_THAT(folder.read("calls"), Not(HasSubstr("libimgui-dev")));
  EXPECT_THAT(outcome.err, HasSubstr(": libimgui-dev\n"));
}

TEST_F(OtherDistribution, GoesOnIfAptFails) {
  add_apt("exit 100");
  const Outcome outcome = install();
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("could not be installed"));
}

}  // namespace
}  // namespace bspwalk::testing
