global using System.Globalization;
global using PvCalculator.Core;
global using PvCalculator.Text;
global using PvCalculator.Web.Input;
global using PvCalculator.Web.Reports;
