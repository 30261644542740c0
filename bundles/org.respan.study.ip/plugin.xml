<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.respan.study.studies">
    <study id="ip" name="IP Layer" class="org.respan.study.ip.internal.IpStudy"
        summary="Route an IP network by its metrics, and see what its own failures or fibre cuts do to it."/>
  </extension>
</plugin>
