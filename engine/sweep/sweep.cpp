#include "engine/sweep/sweep.h"

#include "engine/base/parallel.h"
#include "engine/sweep/measuring.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <mutex>

namespace epi {
namespace {

/// Fills a grid level by level, each with half the stride of the one before.
class Sweeper {
public:
    Sweeper(const SweepRequest& request, const Progress& progress)
        : plan_(planSweep(request)), tasks_(batchTasksOf(plan_)), threads_(threadsFor(request.threads)),
          progress_{progress.stop, [this, &progress](double) { progress.reach(1.0 * done_ / plan_.cells); }} {
        grid_.axes = request.axes;
        grid_.values.assign(plan_.readings.size(), std::vector<double>(plan_.cells, notANumber));
        for (const SweepAxis& axis : request.axes) {
            std::vector<double>& ticks = ticks_.emplace_back(axis.count);
            for (int index = 0; index < axis.count; ++index)
                ticks[index] = axis.valueAt(index);
        }
    }

    SweepGrid run(const std::function<void(const SweepGrid&)>& onCoarse) {
        // Nothing is known of what a cell costs, so the first picture has two along the longest axis.
        const int longest = std::ranges::max(grid_.axes, {}, &SweepAxis::count).count;
        const int coarsest = onCoarse ? static_cast<int>(std::bit_floor(std::max(1U, longest - 1U))) : 1;
        for (grid_.stride = coarsest;; grid_.stride /= 2) {
            std::vector<int> cells;
            listCells(0, 0, grid_.stride == coarsest, cells);
            measureEach(tasks_.empty() ? cells : measureBatches(cells));
            if (grid_.stride == 1)
                return std::move(grid_);
            for (std::vector<double>& column : grid_.values)
                fillGaps(0, 0, 0, column);
            onCoarse(grid_);
        }
    }

private:
    /// The cells at this stride that no coarser level had.
    void listCells(std::size_t axis, int outer, bool isNew, std::vector<int>& cells) const {
        const int count = grid_.axes[axis].count;
        for (int index = 0; index < count; index += grid_.stride) {
            const bool newHere = isNew || (index & grid_.stride) != 0;
            if (axis + 1 < grid_.axes.size())
                listCells(axis + 1, outer * count + index, newHere, cells);
            else if (newHere)
                cells.push_back(outer * count + index);
        }
    }

    /// Gives every cell the value of the nearest computed one.
    void fillGaps(std::size_t axis, int outer, int outerSource, std::vector<double>& column) const {
        const int count = grid_.axes[axis].count;
        for (int index = 0; index < count; ++index) {
            const int nearest = std::min(index + (grid_.stride - 1) / 2, count - 1) & -grid_.stride;
            if (axis + 1 < grid_.axes.size())
                fillGaps(axis + 1, outer * count + index, outerSource * count + nearest, column);
            else
                column[outer * count + index] = column[outerSource * count + nearest];
        }
    }

    /// Returns the cells that are left for the full solver.
    std::vector<int> measureBatches(std::span<const int> cells) {
        // Lanes idle at the end of a batch, and threads at the end of a level.
        const auto total = static_cast<int>(cells.size());
        const int size = std::clamp(total / (4 * threads_), laneCount, 32 * laneCount);
        std::vector<int> left;
        parallelFor((total + size - 1) / size, threads_, progress_, [&](int index, const Progress& progress) {
            const int first = index * size;
            const std::span<const int> part = cells.subspan(first, std::min(size, total - first));
            CellValues values(plan_, ticks_);
            const std::vector<int> unsure = measureInBatches(plan_, tasks_, values, part, grid_.values, progress);
            done_ += static_cast<int>(part.size() - unsure.size());
            const std::scoped_lock lock(mutex_);
            left.insert(left.end(), unsure.begin(), unsure.end());
        });
        return left;
    }

    void measureEach(std::span<const int> cells) {
        parallelFor(static_cast<int>(cells.size()), threads_, progress_, [&](int index, const Progress& progress) {
            CellValues values(plan_, ticks_);
            std::optional<Failure> failure = measureAlone(plan_, values, cells[index], grid_.values, progress);
            ++done_;
            if (!failure)
                return;
            const std::scoped_lock lock(mutex_);
            if (grid_.failed++ == 0 || cells[index] < firstFailed_) {
                firstFailed_ = cells[index];
                grid_.firstFailure = std::move(failure);
            }
        });
    }

    SweepPlan plan_;
    std::vector<BatchTask> tasks_;
    int threads_;
    /// Reports the share of all cells, whichever level is at work.
    Progress progress_;
    std::vector<std::vector<double>> ticks_;
    SweepGrid grid_;
    std::atomic<int> done_ = 0;
    std::mutex mutex_;
    int firstFailed_ = 0;
};

} // namespace

SweepGrid sweep(const SweepRequest& request, const Progress& progress,
                const std::function<void(const SweepGrid&)>& onCoarse) {
    return Sweeper(request, progress).run(onCoarse);
}

} // namespace epi
