<document><style name="h"><table-properties display="false"/></style><table name="D30" style-name="v">
<table-row><table-cell number-rows-spanned="2"><p>function</p></table-cell><table-cell number-columns-spanned="2"><p>A<s c="2"/>B</p></table-cell><covered-table-cell/></table-row>
<table-row><covered-table-cell/><table-cell><p>mean</p></table-cell><table-cell><annotation><p>x</p></annotation><p>std</p></table-cell></table-row>
<table-row number-rows-repeated="1"><table-cell value-type="string"><p>F1</p></table-cell><table-cell number-columns-repeated="2" value-type="float" value="1.5" formula="=1"/></table-row>
</table></document>
