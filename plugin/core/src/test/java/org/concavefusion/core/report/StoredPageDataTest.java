package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Saved workflows hold page data as release 1.0 wrote it. Never rewrite these files. */
class StoredPageDataTest {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aStoredReportOpens() {
    PageData data = new PageData(Browser.resource("report-1.0.pagedata"));
    browser.open("stored-report", Pages.report(data, Host.FILE));

    browser.assertSound();
    assertThat(browser.count(".points path")).isEqualTo(data.rowKeys().size()).isEqualTo(60);
    assertThat(browser.count(".card")).isEqualTo(2);
  }

  @Test
  void aStoredGroupTestOpens() {
    PageData data = new PageData(Browser.resource("group-test-1.0.pagedata"));
    browser.open("stored-test", Pages.groupTest(data, Host.FILE));

    browser.assertSound();
    assertThat(browser.text("#p-value")).isEqualTo("0.025");
    assertThat(browser.count(".profile")).isEqualTo(2);
  }
}
