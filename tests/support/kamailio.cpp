#include "tests/support/kamailio.h"

#include "tests/support/running_engine.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

namespace slcr::test {

Kamailio::Kamailio(const Site &site, const QString &configuration, const QString &definition, int readyStatus)
{
    startHelper(m_process, "/usr/sbin/kamailio",
                {"-f", sourcePath("resources/kamailio/" + configuration), "-DD", "-E", "-N1", "-n2", "-m128", "-l",
                 "udp:" + address(), "-l", "tcp:" + address(), "-Y", site.path(), "-A", definition});
    SipClient probe(m_port);
    if (!eventually([&] { return probe.send(SipRequest("x", "OPTIONS")), probe.receive(100).status() == readyStatus; }))
        throw std::runtime_error("Kamailio did not start: " + output().toStdString());
}

Kamailio::~Kamailio()
{
    m_process.terminate();
    m_process.waitForFinished(backstopMilliseconds);
}

} // namespace slcr::test
