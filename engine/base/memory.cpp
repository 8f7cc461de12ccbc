#include "engine/base/memory.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace epi {

void keepFreedMemory() {
#ifdef __GLIBC__
    // About the values that glibc moves to by itself once it has freed a block this large.
    constexpr auto block = static_cast<int>(largestReusedBlock) + 4096;
    if (mallopt(M_MMAP_THRESHOLD, block) != 0)
        mallopt(M_TRIM_THRESHOLD, 2 * block);
#endif
}

} // namespace epi
