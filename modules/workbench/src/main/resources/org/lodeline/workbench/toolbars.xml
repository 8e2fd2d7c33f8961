<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Row>
    <Toolbar name="Survey"/>
  </Row>
</Configuration>
