<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.respan.study.studies">
    <study id="risks" name="Shared Risks" class="org.respan.study.risks.internal.RisksStudy"
        summary="Find links that share a trench which no group knows of."/>
  </extension>
</plugin>
