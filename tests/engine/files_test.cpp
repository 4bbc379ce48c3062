#include "base/files.h"

#include <gmock/gmock.h>

#include <csignal>

#include "base/error.h"
#include "base/file_system.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(Files, WritingReplacesAFileAndLeavesNothingBeside) {
  const TemporaryFolder folder;
  folder.write("a.txt", "old and long");
  write_file(folder / "a.txt", "new");
  EXPECT_EQ(folder.read("a.txt"), "new");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST(Files, AProgramThatIsKilledAsItWritesLeavesTheOldFile) {
  const TemporaryFolder folder;
  const std::string path = folder.write("a.txt", "old");
  const auto write_and_die = [](const PutBytes& put) {
    put(std::string(1 << 20, 'x'));
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(write_file(path, write_and_die), ::testing::KilledBySignal(SIGKILL), "");
  EXPECT_EQ(folder.read("a.txt"), "old");
  if (std::FILE* unnamed = open_unnamed(folder.path())) {
    std::fclose(unnamed);
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
  }
}

TEST(Files, WritingThroughALinkKeepsTheLink) {
  const TemporaryFolder folder;
  std::filesystem::create_symlink(folder.write("real", "old"), folder / "link");
  write_file(folder / "link", "new");
  EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
  EXPECT_EQ(folder.read("real"), "new");
}

TEST(Files, AReadOnlyFileIsNotReplacedEvenThroughALink) {
  const TemporaryFolder folder;
  std::filesystem::permissions(folder.write("kept", "old"), std::filesystem::perms::owner_read);
  std::filesystem::create_symlink(folder / "kept", folder / "link");
  for (const char* name : {"kept", "link"}) {
    EXPECT_THAT([&] { write_file(folder / name, "new"); },
                ThrowsMessage<FileError>(AllOf(HasSubstr(name), HasSubstr("read-only"))));
  }
  EXPECT_EQ(folder.read("kept"), "old");
}

TEST(Files, ErrorsNameTheFileAndTheCause) {
  const TemporaryFolder folder;
  EXPECT_THAT([&] { write_file(folder / "none/a.txt", "x"); },
              ThrowsMessage<FileError>(AllOf(HasSubstr("none/a.txt"), HasSubstr("No such"))));
  EXPECT_THAT([&] { read_file(folder.path(), 10); }, ThrowsMessage<FileError>(HasSubstr("folder")));
  EXPECT_THAT([&] { read_file(folder.write("big", "12345"), 4); },
              ThrowsMessage<FileError>(HasSubstr("limit of 4")));
}

}  // namespace
}  // namespace bspwalk::testing
