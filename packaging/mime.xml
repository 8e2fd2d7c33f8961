<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lodeline-survey">
    <comment>Lodeline survey</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="lodeline"/>
    <glob pattern="*.survey"/>
  </mime-type>
</mime-info>
