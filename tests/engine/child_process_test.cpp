#include "base/child_process.h"

#include <gmock/gmock.h>
#include <sys/wait.h>
#include <unistd.h>

#include <future>
#include <mutex>
#include <thread>

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

constexpr ChildLimits ample{.seconds = 600, .megabytes = 256, .megabytes_per_megabyte = 100};

std::mutex held_by_parent;

using Argument = const std::string&;
const ChildJob repeat_job("repeat", [](Argument text, const CountInput&) {
  const std::lock_guard lock(held_by_parent);
  return std::string(1 << 20, text.at(0));
});
const ChildJob throw_job("throw", [](Argument text, const CountInput&) -> std::string {
  throw Error(text);
});
const ChildJob crash_job("crash", [](Argument, const CountInput&) -> std::string { std::abort(); });
const ChildJob hang_job("hang", [](Argument, const CountInput&) -> std::string {
  while (true) pause();
});
const ChildJob hoard_job("hoard", [](Argument input_bytes, const CountInput& count) {
  count(std::stoul(input_bytes));
  void* volatile block = operator new(400 << 20);
  operator delete(block);
  return std::string("done");
});
const ChildJob chatter_job("chatter", [](Argument text, const CountInput&) {
  return std::to_string(std::fputs(text.c_str(), stderr));
});

class ChildProcess : public ::testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(waitpid(-1, nullptr, WNOHANG), -1) << "a child is left"; }
  std::string run(const ChildJob& job, Argument argument = "",
                  const ChildLimits& limits = ample) const {
    return job.run(argument, limits, progress);
  }
  Progress progress;
};

TEST_F(ChildProcess, ReturnsALongResultWhileAnotherThreadHoldsALockThatItNeeds) {
  const std::lock_guard lock(held_by_parent);
  auto result = std::async(std::launch::async, [&] { return run(repeat_job, "x"); });
  EXPECT_TRUE(result.get() == std::string(1 << 20, 'x'));
}

TEST_F(ChildProcess, PassesOnAnErrorAndSurvivesACrash) {
  EXPECT_THAT([&] { run(throw_job, "no 'good' $HOME"); }, ThrowsMessage<Error>("no 'good' $HOME"));
  EXPECT_THAT([&] { run(crash_job); }, ThrowsMessage<ChildFailure>("crashed"));
}

TEST_F(ChildProcess, EndsAHang) {
  EXPECT_THAT([&] { run(hang_job, "", {.seconds = 0.1, .megabytes = 256}); },
              ThrowsMessage<ChildFailure>(HasSubstr("took more than")));
}

TEST_F(ChildProcess, AllowsMoreMemoryForMoreInput) {
  EXPECT_THROW(run(hoard_job, "0"), ChildFailure);
  EXPECT_EQ(run(hoard_job, "4000000"), "done");
}

TEST_F(ChildProcess, CancellingEndsIt) {
  const std::jthread canceller([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    progress.cancel();
  });
  EXPECT_THROW(run(hang_job), Cancelled);
}

TEST_F(ChildProcess, PrintsNothing) {
  ::testing::internal::CaptureStderr();
  run(chatter_job, "chatter");
  EXPECT_EQ(::testing::internal::GetCapturedStderr(), "");
}

}  // namespace
}  // namespace bspwalk::testing
