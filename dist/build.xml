<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out and packs the distributions. core/pom.xml runs it, and gives it the properties. -->
<project name="dist" basedir=".">
  <property name="out" location="${output}/dist"/>
  <property name="image" location="${out}/specify"/>
  <property name="name" value="specify-${version}"/>

  <!-- What every way of installing runs. -->
  <target name="image">
    <delete dir="${out}"/>
    <copy todir="${image}">
      <fileset dir="." includes="bin/** lib/** licenses/**"/>
      <fileset dir=".." includes="LICENSE"/>
    </copy>
    <copy file="${output}/specify.jar" todir="${image}/lib"/>
    <checksum file="${image}/lib/specify.jar" algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}"/>
    <unzip src="${output}/specify.jar" dest="${image}/licenses/from-libraries">
      <patternset includes="META-INF/*LICENSE* META-INF/NOTICE* about.html"/>
      <flattenmapper/>
    </unzip>
    <fixcrlf srcdir="${image}/bin" includes="*.cmd" eol="crlf"/>
    <chmod file="${image}/bin/specify" perm="755"/>
  </target>

  <!-- Beside what the code names: elliptic curves for HTTPS, legacy charsets, and Unsafe for
       libraries that look it up. -->
  <target name="runtime" depends="image">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="-J-XX:TieredStopAtLevel=1"/>
      <arg value="--add-modules"/>
      <arg value="java.base,java.logging,java.management,java.xml,jdk.charsets,jdk.crypto.ec,jdk.unsupported"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg value="--output"/>
      <arg file="${out}/runtime"/>
    </exec>
  </target>

  <target name="platform">
    <condition property="system" value="macos"><os family="mac"/></condition>
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="linux" else="unix"><os name="linux"/></condition>
    <condition property="processor" value="x64" else="${os.arch}">
      <or><os arch="amd64"/><os arch="x86_64"/></or>
    </condition>
  </target>

  <!-- Times, owners and modes are fixed, so that two builds give the same bytes. -->
  <macrodef name="pack">
    <attribute name="file"/>
    <attribute name="runtime" default="none"/>
    <sequential>
      <tar destfile="${out}/@{file}.tar.gz" compression="gzip" longfile="fail">
        <tarfileset dir="${image}" prefix="${name}" excludes="bin/specify"/>
        <tarfileset dir="${image}" prefix="${name}" includes="bin/specify" filemode="755"/>
        <tarfileset dir="${out}/runtime" prefix="${name}/runtime" includes="@{runtime}"
                    excludes="bin/* lib/jspawnhelper lib/jexec"/>
        <tarfileset dir="${out}/runtime" prefix="${name}/runtime" filemode="755">
          <filename name="@{runtime}"/>
          <include name="bin/*"/>
          <include name="lib/jspawnhelper"/>
        </tarfileset>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="runtime,platform">
    <touch datetime="${timestamp}" pattern="yyyy-MM-dd'T'HH:mm:ssX">
      <fileset dir="${out}"/>
      <dirset dir="${out}"/>
    </touch>
    <pack file="${name}"/>
    <pack file="${name}-${system}-${processor}" runtime="**"/>
    <!-- A ZIP holds local times, so here the zone is left unread. Its folders would get today's. -->
    <touch datetime="${timestamp}" pattern="yyyy-MM-dd'T'HH:mm:ss">
      <fileset dir="${image}"/>
    </touch>
    <zip destfile="${out}/${name}.zip" filesonly="true">
      <zipfileset dir="${image}" prefix="${name}" excludes="bin/specify"/>
      <zipfileset dir="${image}" prefix="${name}" includes="bin/specify" filemode="755"/>
    </zip>
    <checksum algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}">
      <fileset dir="${out}" includes="*.zip *.tar.gz"/>
    </checksum>
  </target>
</project>
