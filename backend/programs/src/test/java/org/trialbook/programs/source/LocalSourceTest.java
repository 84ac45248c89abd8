package org.trialbook.programs.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.BadInputException;

class LocalSourceTest {
  @TempDir Path folder;

  private ProgramSpec write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return ProgramSpec.ofFile(Files.writeString(folder.resolve(name), text));
  }

  private void touch(String... names) throws IOException {
    for (String name : names) {
      write(name, "");
    }
  }

  private static Snapshot read(ProgramSpec spec) {
    return LocalSource.read(spec).snapshot();
  }

  @Test
  void takesThePythonModulesThatAreImportedAndNoOthers() throws IOException {
    touch("a.py", "b.py", "c.py", "d.py", "unused.py", "pkg/__init__.py", "pkg/y.py", "pkg/z.py");
    touch("pkg/unused.py", "pkg/w.py");
    write("pkg/x.py", "from . import z\nfrom .w import thing");
    ProgramSpec spec =
        write(
            "main.py",
            """
            import os, a as first, \\
                b
            # import unused
            from pkg import (
                x,  # the first
                y,
            )
            def optimize(problem):
                try: import c
                except ImportError: importlib.import_module("d")
            """);

    assertThat(String.join(" ", read(spec).paths()))
        .isEqualTo(
            "a.py b.py c.py d.py main.py pkg/__init__.py pkg/w.py pkg/x.py pkg/y.py pkg/z.py");
  }

  @Test
  void takesTheMatlabFunctionsThatAreCalledAndNoOthers() throws IOException {
    touch("main.m", "rival.m", "Levy.m", "private/clip.m", "+ops/cross.m", "lib/far.m", "named.m");
    write("init.m", "function X = init()\n X = Levy() + clip();");
    ProgramSpec spec =
        write(
            "ALG.m",
            """
            % To run it, use main
            %{
            rival
            %}
            function optimize(problem)
              addpath('lib'); X = init()'; feval('named'); ops.cross(X);
              Y = 1; % unlike rival
            """);

    assertThat(String.join(" ", read(spec).paths()))
        .isEqualTo("+ops/cross.m ALG.m Levy.m init.m lib/far.m named.m private/clip.m");
  }

  @Test
  void takesHeadersWithTheirSourcesFromAboveToo() throws IOException {
    touch("common/rng.cpp", "src/trialbook.h", "src/other.cpp", "src/inlined.cpp");
    write("common/rng.h", "#include <vector>");
    ProgramSpec spec =
        write(
            "src/es.cpp",
            """
            // trialbook-flags: -lnlopt  -DFAST
            #include "trialbook.h"
            #include "inlined.cpp"
            # include "../common/rng.h"
            """);

    Snapshot snapshot = read(spec);

    assertThat(snapshot.entry().path()).isEqualTo("src/es.cpp");
    assertThat(snapshot.paths())
        .containsExactly("common/rng.cpp", "common/rng.h", "src/es.cpp", "src/inlined.cpp");
    assertThat(CIncludes.units(snapshot)).containsExactly("common/rng.cpp", "src/es.cpp");
    assertThat(CIncludes.flags(snapshot)).containsExactly("-lnlopt", "-DFAST");
  }

  @Test
  void lineEndsAndByteOrderMarksMakeNoNewVersionButDataKeepsItsBytes() throws IOException {
    String text = "import b\n# é\n";
    ProgramSpec spec = write("a.py", text).withFiles(List.of("data.bin"));
    write("data.bin", "1\r\n");
    String clean = read(spec).sha256();

    for (byte[] saved :
        List.of(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8), text.getBytes(UTF_16))) {
      Files.write(folder.resolve("a.py"), saved);
      assertThat(read(spec).sha256()).isEqualTo(clean);
    }
    write("data.bin", "1\n");
    assertThat(read(spec).sha256()).isNotEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SearchAgents_no,Max_iter,lb,ub,dim,fobj                    | N MaxIter lb ub dim fobj
          pop, dim, ub, lb, fobj, maxIter                            | N dim ub lb fobj MaxIter
          nPop,MaxIt,VarMin,VarMax,nVar,CostFunction                 | N MaxIter lb ub dim fobj
          N,T,UB,LB,nvars,fun                                        | N MaxIter ub lb dim fobj
          Grasshoppers,MaxFEs,lb,ub,dim,fobj                         | N MaxFE lb ub dim fobj
          Salps,Rounds,lb,ub,dim,fobj                                | N MaxIter lb ub dim fobj
          fhd,Dimension,Particle_Number,Max_Gen,VRmin,VRmax,varargin | fobj dim N MaxIter lb ub
          """)
  void readsTheOrderOfArgumentsFromTheirNames(String names, String roles) throws IOException {
    ProgramSpec spec = write("A.m", "function [a, b] = A(" + names + ")\n");

    assertThat(String.join(" ", read(spec).entry().arguments())).isEqualTo(roles);
  }

  @ParameterizedTest
  @ValueSource(strings = {"N,T,a,b,dim,fobj", "Salps,Rounds,ub,lb,dim,fobj", "N,T,lb,ub,D,f,beta"})
  void guessesNoOrderThatTheNamesLeaveOpen(String names) throws IOException {
    ProgramSpec spec = write("A.m", "function A(" + names + ")\n");
    List<String> stated = List.of("N", "MaxIter", "ub", "lb", "dim", "fobj");

    assertThatThrownBy(() -> read(spec)).hasMessageContaining("'arguments: [N, MaxIter,");
    assertThat(read(spec.withArguments(stated)).entry().arguments()).isEqualTo(stated);
  }

  @Test
  void namesWhatIsWrongWithAFile() throws IOException {
    assertThatThrownBy(() -> read(ProgramSpec.ofFile(folder.resolve("absent.py"))))
        .isInstanceOf(BadInputException.class)
        .hasMessage("There is no file " + folder.resolve("absent.py") + ".");
    assertThatThrownBy(() -> read(write("a.R", ""))).hasMessageContaining("'command'");
    assertThatThrownBy(() -> read(write("main.m", "clc; x = 1;")))
        .hasMessageContaining("must start with 'function optimize(problem)'");
    assertThatThrownBy(() -> read(write("a.py", "").withFiles(List.of("data"))))
        .hasMessageContaining("There is no file");
  }
}
