<PAMDataset>
  <Metadata>
    <MDI key="AREA_OR_POINT">Area</MDI>
  </Metadata>
  <PAMRasterBand band="1">
    <NoDataValue>-5.00000000000000E+02</NoDataValue>
    <Offset>20</Offset>
    <Scale>0.5</Scale>
  </PAMRasterBand>
</PAMDataset>
