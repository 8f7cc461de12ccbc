// Without exceptions, Boost calls these where it would throw. The engine gives it no cause to, so one would be a bug.

#include <boost/throw_exception.hpp>

#ifdef BOOST_NO_EXCEPTIONS

#include <cstdlib>

void boost::throw_exception(const std::exception& /*error*/) {
    std::abort();
}

void boost::throw_exception(const std::exception& /*error*/, const boost::source_location& /*where*/) {
    std::abort();
}

#endif
