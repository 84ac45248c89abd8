<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job. These rules keep files and methods small and catch slips. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="singleRead"/>
    <property name="files" value="[/\\]src[/\\]main[/\\]|[/\\]Tab\.java$"/>
  </module>
  <!-- An algorithm reads next to its paper, so it may use these symbols as they are printed. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MemberName|ParameterName|LocalVariableName"/>
    <property name="files" value="[/\\]backend[/\\]algorithms[/\\]src[/\\]main[/\\]"/>
    <property name="message" value="'(F[12mw]?|CRm?|NP|[BCDGKPS])'"/>
  </module>
  <module name="TreeWalker">
    <module name="MethodLength">
      <property name="max" value="50"/>
      <property name="countEmpty" value="false"/>
    </module>
    <module name="ParameterNumber">
      <property name="max" value="8"/>
    </module>
    <module name="CyclomaticComplexity">
      <property name="max" value="14"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="OneTopLevelClass"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="ModifierOrder"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="RegexpSinglelineJava">
      <property name="id" value="singleRead"/>
      <property name="format" value="\.(boundingBox|textContent|innerText|innerHTML|inputValue|allTextContents|allInnerTexts|waitForTimeout)\(|page\(\)\.(evaluate|url|content|title)\(|[lL]ocator\(.*\)\.count\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="The page may still be changing. Use an assertion of Playwright, or a read of Tab: both try again."/>
    </module>
  </module>
</module>
