<PAMDataset>
  <SRS dataAxisToSRSAxisMapping="1,2">PROJCS["OSGB36 / British National Grid",GEOGCS["OSGB36",DATUM["Ordnance_Survey_of_Great_Britain_1936",SPHEROID["Airy 1830",6377563.396,299.3249646,AUTHORITY["EPSG","7001"]],AUTHORITY["EPSG","6277"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AUTHORITY["EPSG","4277"]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",49],PARAMETER["central_meridian",-2],PARAMETER["scale_factor",0.9996012717],PARAMETER["false_easting",400000],PARAMETER["false_northing",-100000],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","27700"]]</SRS>
  <GeoTransform>  4.0009723597927875e+05,  5.0000000000000000e+02,  0.0000000000000000e+00,  3.4474207228974532e+05,  0.0000000000000000e+00, -5.0000000000000000e+02</GeoTransform>
  <PAMRasterBand band="1">
    <NoDataValue>-5.00000000000000E+02</NoDataValue>
    <Offset>20</Offset>
    <Scale>0.5</Scale>
  </PAMRasterBand>
</PAMDataset>
